/* A source: the set S of words, all of one length, in dictionary order. */
#ifndef RANKLAB_MATHS_SOURCE_SOURCE_H
#define RANKLAB_MATHS_SOURCE_SOURCE_H

#include "base/error.h"
#include "maths/source/ways.h"
#include "maths/source/word.h"

enum {
    SOURCE_MOST_LETTERS = 10000000,
    SOURCE_MOST_NUMBER = 1000000000, /* a radix, or the N of a subset or composition */
    SOURCE_MOST_SPARSE = 10000,      /* the K that goes with an N above SOURCE_MOST_LETTERS */
    SOURCE_MOST_BITS = 1 << 28,      /* of a size, a rank or a polynomial's value */
};

typedef struct Source Source;
typedef struct Walk Walk;
typedef struct WalkRules WalkRules;

/* What stands after the colon in the name of a source. */
typedef enum {
    ARGUMENT_ONE_NUMBER,
    ARGUMENT_TWO_NUMBERS,
    ARGUMENT_BASE,    /* a number, then a length that a word may supply instead */
    ARGUMENT_NUMBERS, /* any number of them, which the source gets as its `letters` */
    ARGUMENT_WORD,
    ARGUMENT_FILE,
    ARGUMENT_INTEGER,
    ARGUMENT_RULES,
} Argument;

/* What a Word holds. The method sees a set as its in/out word, which may be far longer. */
typedef enum {
    FORM_LETTERS,
    FORM_MEMBERS, /* ascending, from 0 */
    FORM_CUTS,    /* as members, but written as the parts between them */
    FORM_PARTS,   /* letters that descend, written without the zeros at their end */
    FORM_COEFFICIENTS,
} WordForm;

/* How the words of a family are sets, and so in/out words. */
typedef struct {
    const char *letters; /* what i and o mean, in their order */
    const char *place;   /* what each letter stands for */
    bool spread;    /* members may repeat, or parts be 0: the set has each one place further on */
    bool backwards; /* the letters run from the last thing to the first, and o comes before i */
} SetStyle;

/* How the words are counted, where the shares come from the source's `ways`. */
typedef struct {
    /* Adds the words in play with a letter smaller than this one, which is from 1 up to the size of
     * the alphabet. */
    void (*add_below)(mpz_t sum, const Walk *walk, Letter letter);
    /* The rest is marked text, for a student. */
    const char *entry; /* a sentence that says what the table holds */
    void (*write_recurrence)(Text *out, const Source *source);
    /* The words in play with a letter smaller than this one, by the table. There are some. */
    void (*write_skipped)(Text *out, const Walk *walk, Letter letter);
} CountTable;

typedef enum {
    SHARES_VARY,
    SHARES_ONE,   /* every share is 1, and d depends on the place alone */
    SHARES_RADIX, /* every share is 1, and d never changes */
} Shares;

/* What things are called. */
typedef struct {
    const char *letter, *result, *command; /* "letter", "rank", and the command that finds it */
    const char *symbols[2];                /* of a block's two numbers: ρ and λ */
} Vocabulary;

typedef struct {
    const char *name, *usage, *summary;
    const char *example, *example_word;
    const char *share_rule; /* how a student finds the shares, in one line of marked text */
    Argument argument;
    WordForm form;
    const SetStyle *set;          /* for members and cuts */
    bool counted;                 /* a share is a count of words, so Q is |S| */
    const CountTable *table;      /* where those counts come from; NULL if the words are listed */
    const WalkRules *rules;       /* NULL where there is no dictionary to walk in */
    const Vocabulary *vocabulary; /* NULL for the usual ones */
    bool repeats; /* it scales by repeating its argument, so a source of one word stays one */

    /* For the source's `own`: the first is NULL if `open` makes it, the second if free will do. */
    void *(*create)(void);
    void (*destroy)(void *own);

    /* Checks the argument and fills in what follows from it. */
    bool (*open)(Source *source, Error *error);
    void (*size)(mpz_t size, const Source *source);
    /* Whether a word of the right length and alphabet belongs; NULL if all do. The message goes
     * on from the word: "has 4 ones, but ...". */
    bool (*check)(const Source *source, const Word *word, Error *error);
    /* What follows the size in a sentence: "words of 8 bits with 3 ones". Polynomials have none. */
    void (*describe)(Text *out, const Source *source);
    /* Sets the argument of a similar source of about `length` letters; NULL if there is none. */
    void (*scale)(Source *scaled, const Source *source, size_t length);
    /* NULL if a word is written as its letters, or as its SetStyle says. */
    void (*write)(Text *out, const Source *source, const Word *word);
} Family;

struct Source {
    const Family *family;
    Text name; /* "binary:8,3" */

    /* The argument. */
    size_t n, k;
    bool any_length; /* each word sets the length anew */
    Word letters;    /* a word, or any number of numbers */

    /* What follows from it. */
    Alphabet alphabet;
    size_t items;              /* the length of a Word */
    size_t length;             /* the letters that the method sees */
    uint64_t most_denominator; /* the paper's Q */
    double bits;               /* log₂|S|, approximately */
    Shares shares;
    Ways ways; /* of a family with a CountTable */
    void *own; /* what only the family knows */
};

/* The table of families, ended by NULL. */
extern const Family *const FAMILIES[];
extern const size_t FAMILY_COUNT;

#define FAMILY(name) extern const Family name;
#include "maths/source/families.def"
#undef FAMILY

/* Init, set the argument, then open. A source needs clearing even if it failed to open. */
void source_init(Source *source, const Family *family);
bool source_open(Source *source, Error *error);
void source_clear(Source *source);

/* Inits and opens a similar source of about `length` letters. The family must be able to scale. */
bool source_scale(Source *scaled, const Source *source, size_t length, Error *error);

/* Whether its words can be counted, ranked and decoded. Polynomials can only be evaluated. */
static inline bool source_has_dictionary(const Source *source)
{
    return source->family->rules != NULL;
}

const Vocabulary *source_vocabulary(const Source *source);

/* Whether the method sees a word as an in/out word. */
static inline bool source_is_set(const Source *source)
{
    return source->family->set != NULL;
}

void source_size(mpz_t size, const Source *source);

/* Only a set of one's own can be empty. It can be counted, but no word can be asked of it. */
bool source_has_words(const Source *source, Error *error);

/* ⌈log₂ size⌉, the bits of a code. */
size_t code_bits(const mpz_t size);

/* One letter of the alphabet, for a message. */
Brief source_brief_letter(const Source *source, Letter letter);

/* A count of words in a share must fit a machine word, with room for sums and signs. */
#define SOURCE_MOST_COUNT (UINT64_C(1) << 62)

/* Only then can it be walked by shares. Past the limit, most_denominator stays at it. The message
 * goes on with what stops there. */
bool source_shares_fit(const Source *source, const char *what_stops, Error *error);

/* For a family's `open`: refuses a length past the limit. */
bool source_set_length(Source *source, size_t length, Error *error);

#endif
