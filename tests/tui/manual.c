/* The help, the man page and the manual against the program's own tables. */
#include "tests/tui/driver.h"
#include "tui/commands/command.h"

static const char *help_of(const Command *command)
{
    Text text = {0};
    command_write_help(&text, command);
    return kept(&text);
}

TEST(every_command_is_in_the_help_the_man_page_and_the_manual)
{
    const char *man = file_text("doc/ranklab.1"), *manual = file_text("doc/commands.md");
    size_t count = 0;
    for (const Command *const *command = COMMANDS; *command; command++, count++) {
        const char *name = (*command)->name;
        EXPECT_WITHIN(help_of(NULL), shown("\n  %s ", name));
        EXPECT_WITHIN(help_of(*command), "Examples:\n  ranklab");
        EXPECT_WITHIN(man, shown("\n.It Cm %s", name));
        EXPECT_WITHIN(manual, shown(count ? "| `ranklab %s" : "| `ranklab [%s]", name));
    }
    ck_assert_uint_eq(occurrences(man, "\n.It Cm "), count);
    ck_assert_uint_eq(occurrences(manual, "| `ranklab "), count);
}

TEST(every_option_is_in_the_man_page_and_belongs_to_a_command)
{
    const char *man = file_text("doc/ranklab.1");
    uint64_t used = WITH_ALWAYS;
    for (const Command *const *command = COMMANDS; *command; command++)
        used |= (*command)->options;
    for (const OptionRow *option = OPTION_TABLE; option < OPTION_TABLE + OPTIONS; option++)
        EXPECT_WITHIN(man, shown("\n.It %sFl -%s%s",
                                 option->letter ? shown("Fl %c , ", option->letter) : "",
                                 option->name, option->value ? " Ar " : "\n"));
    ck_assert_uint_eq(occurrences(man, "\n.It Fl "), OPTIONS);
    ck_assert_uint_eq(used, (UINT64_C(1) << OPTIONS) - 1);
}

TEST(every_key_is_in_the_help_and_the_man_page)
{
    const char *man = file_text("doc/ranklab.1");
    App app;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, "?");
    for (const Binding *binding = BINDINGS; binding < BINDINGS + ACTIONS; binding++) {
        EXPECT_WITHIN(app.box.text.bytes, binding->help);
        EXPECT_WITHIN(man, shown(".It %s\n%s\n",
                                 *binding->names == '?'   ? "\\&?"
                                 : *binding->names == '[' ? "\\&[ \\&]"
                                                          : binding->names,
                                 binding->help));
    }
    app_clear(&app);
}

TEST(every_family_is_in_the_man_page_and_the_manual)
{
    for (const Family *const *family = FAMILIES; *family; family++) {
        EXPECT_WITHIN(file_text("doc/ranklab.1"),
                      shown(".It %s\n%s\n", (*family)->usage, (*family)->summary));
        EXPECT_WITHIN(file_text("doc/input.md"), shown("| `%s` |", (*family)->usage));
    }
}

TEST(every_directive_and_value_of_a_lesson_is_in_the_manual)
{
    const char *manual = file_text("doc/teaching.md");
    for (Directive directive = 0; directive < DIRECTIVES; directive++)
        EXPECT_WITHIN(manual, shown("`@%s ", DIRECTIVE_NAMES[directive]));
    for (QuantityKind kind = 0; kind < QUANTITY_KINDS; kind++)
        EXPECT(strstr(manual, shown("`%s`", QUANTITY_ROWS[kind].name)) ||
                   strstr(manual, shown("`%s ", QUANTITY_ROWS[kind].name)),
               "%s", QUANTITY_ROWS[kind].name);
}
