#include "input/headings.h"

#include "base/unicode.h"

#include <string.h>

/* In capitals, with only their letters, and each between spaces. */
static const char *const WORDS[HEADING_OTHER] = {
    [HEADING_WHOLE_NAME] =
        (" NAME NAMES FULLNAME STUDENT STUDENTS STUDENTNAME SORTABLENAME IDENTIFIER "
         "VOLLSTÄNDIGERNAME"
         " NOMCOMPLET ÉTUDIANT NOMBRECOMPLETO ALUMNO ESTUDIANTE NOMECOMPLETO ALUNO STUDENTE NAAM"
         " VOLLEDIGENAAM NAVN NAMN NIMI NÉV IMIĘINAZWISKO ФИО ПІБ ΟΝΟΜΑΤΕΠΏΝΥΜΟ "),
    [HEADING_GIVEN_NAME] =
        (" STUDENTFIRSTNAME IMIE AD"
         " FIRSTNAME FIRST GIVENNAME GIVEN FORENAME VORNAME PRÉNOM PRENOM NOMBRE NOME PRIMEIRONOME"
         " VOORNAAM FÖRNAMN FORNAVN ETUNIMI IMIĘ JMÉNO KŘESTNÍJMÉNO KERESZTNÉV PRENUME ИМЯ ІМЯ "
         "ΌΝΟΜΑ "),
    [HEADING_FAMILY_NAME] =
        (" STUDENTLASTNAME PRIMERAPELLIDO SOYAD SOYADI"
         " LASTNAME LAST SURNAME FAMILYNAME NACHNAME FAMILIENNAME NOM NOMDEFAMILLE APELLIDO "
         "APELLIDOS"
         " COGNOME SOBRENOME APELIDO ACHTERNAAM EFTERNAMN EFTERNAVN ETTERNAVN SUKUNIMI NAZWISKO"
         " PŘÍJMENÍ VEZETÉKNÉV NUME ФАМИЛИЯ ПРІЗВИЩЕ ΕΠΏΝΥΜΟ "),
    [HEADING_PARTICLE] = " TUSSENVOEGSEL TUSSENVOEGSELS ",
    [HEADING_SECOND_FAMILY] = " SEGUNDOAPELLIDO ",
    [HEADING_SUMMARY] =
        (" TOTAL TOTALS SUM AVERAGE MEAN MEDIAN POINTS POINTSPOSSIBLE DATE SUMME GESAMT MITTELWERT"
         " MOYENNE PROMEDIO TOTALE TOTAAL SUMA ИТОГО "),
};

HeadingKind heading_kind(const char *cell)
{
    Text letters = {0}, word = {0};
    for (; *cell && *cell != ':'; cell++) /* as in "Total: 24" */
        if (!strchr(" _-.()\"'", *cell))
            text_add_char(&letters, *cell);
    text_add(&word, " ");
    unicode_add_upper(&word, text_string(&letters));
    text_add(&word, " ");
    HeadingKind kind = 0;
    while (kind < HEADING_OTHER && !strstr(WORDS[kind], word.bytes))
        kind++;
    text_clear(&letters);
    text_clear(&word);
    return kind;
}
