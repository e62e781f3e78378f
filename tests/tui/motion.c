/* Movements, with no clock. */
#include "tui/app/motion.h"
#include "tests/tui/colours.h"
#include "tests/tui/driver.h"

/* With its surfaces, since boxes have no other trace in a text. */
static const char *frame_at(App *app, double time, bool *moves)
{
    Canvas canvas;
    Text text = {0};
    canvas_init(&canvas, 80, 24, false);
    canvas.time = time;
    screen_draw(&canvas, app);
    drive_check_canvas(&canvas);
    canvas_write(&text, &canvas);
    colours_write(&text, &canvas);
    *moves = canvas.moves;
    canvas_clear(&canvas);
    return kept(&text);
}

static const char *const MOVEMENTS[][2] = {{"zoom", "3g9\n"},
                                           {"join", "2g14\n"},
                                           {"box-in-box", "2g10\n"},
                                           {"cut", "3g7\n<Right>"},
                                           {"borrow", "r19\ng9\n"}};

TEST_ROWS(a_movement_changes_all_along_and_passes_through_its_stored_middle, COUNT_OF(MOVEMENTS))
{
    App app;
    bool moves;
    drive_open(&app, (Request){0}, false);
    drive_press(&app, MOVEMENTS[row][1]);
    const char *before = frame_at(&app, 0, &moves);
    for (int quarter = 1; quarter <= 4; quarter++) {
        const char *frame = frame_at(&app, quarter / 4.0, &moves);
        EXPECT(moves && (strcmp(frame, before) != 0 || quarter == 1),
               "quarter %d stands still in\n%s", quarter, frame);
        before = frame;
    }
    EXPECT_STORED(frame_at(&app, 0.5, &moves),
                  shown("tests/screens/moving-%s.txt", MOVEMENTS[row][0]));
    app_clear(&app);
}

typedef struct {
    App app;
    Motion motion;
} Rig;

/* As the terminal does: the key, and then a frame. */
static void press_at(Rig *rig, Key key, double now)
{
    bool moves;
    motion_press(&rig->motion, &rig->app, key, now);
    frame_at(&rig->app, motion_time(&rig->motion, now), &moves);
    motion_note_frame(&rig->motion, moves);
}

/* One step before a join. */
static void open_rig(Rig *rig, bool allowed)
{
    drive_open(&rig->app, (Request){0}, false);
    drive_press(&rig->app, "2g12\n");
    rig->motion = (Motion){.allowed = allowed};
}

static size_t step_number(const Rig *rig)
{
    return app_step(&rig->app)->place + 1;
}

TEST(a_step_moves_for_a_third_of_a_second_and_a_step_back_undoes_it)
{
    Rig rig;
    open_rig(&rig, true);
    press_at(&rig, PRESS_RIGHT, 10);
    ck_assert_double_eq_tol(motion_time(&rig.motion, 10 + 1.0 / 12), 0.25, 1e-9);
    ck_assert(motion_tick(&rig.motion, &rig.app, 10.34) &&
              !motion_tick(&rig.motion, &rig.app, 10.35));
    ck_assert(motion_time(&rig.motion, 10.35) == 1 && step_number(&rig) == 13);
    press_at(&rig, PRESS_LEFT, 20);
    ck_assert_double_eq_tol(motion_time(&rig.motion, 20 + 1.0 / 12), 0.75, 1e-9);
    ck_assert_uint_eq(step_number(&rig), 13);
    motion_tick(&rig.motion, &rig.app, 20.34);
    ck_assert(motion_time(&rig.motion, 20.34) == 1 && step_number(&rig) == 12);
    app_clear(&rig.app);
}

TEST(a_key_ends_a_movement_and_is_not_lost_and_a_held_key_starts_none)
{
    Rig rig;
    open_rig(&rig, true);
    press_at(&rig, PRESS_RIGHT, 10);
    press_at(&rig, PRESS_RIGHT, 10.2);
    ck_assert(!rig.motion.under_way && step_number(&rig) == 14);
    press_at(&rig, PRESS_RIGHT, 10.23);
    ck_assert(!rig.motion.under_way && step_number(&rig) == 15);
    press_at(&rig, PRESS_LEFT, 20);
    press_at(&rig, PRESS_LEFT, 20.2);
    ck_assert(!rig.motion.under_way && step_number(&rig) == 13);
    app_clear(&rig.app);
}

TEST(nothing_moves_where_it_is_off_or_the_picture_is_still)
{
    Rig rig;
    open_rig(&rig, false);
    press_at(&rig, PRESS_RIGHT, 10);
    press_at(&rig, PRESS_LEFT, 20);
    ck_assert(!rig.motion.under_way && step_number(&rig) == 12);
    rig.motion.allowed = true;
    press_at(&rig, PRESS_HOME, 30);
    press_at(&rig, PRESS_RIGHT, 40);
    ck_assert(!rig.motion.under_way && step_number(&rig) == 2);
    app_clear(&rig.app);
}
