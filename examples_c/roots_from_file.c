/*
 * Prints the roots of a polynomial whose coefficients are in a text file, such as coefficients.txt: one a line, the
 * constant term first. A `#` at the start of a line or after a blank starts a comment.
 * compqd_parse keeps about 32 digits of each number, where strtod would keep 16.
 */
#include <compqd.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first is the limit of compproqd_roots. The second holds the longest ratio that compqd_parse takes. */
enum { MAX_LEN = 100001, MAX_LINE = 10000 };

static const char *path;
static long line_number;

static void refuse(const char *cause)
{
    fprintf(stderr, "%s, line %ld: %s\n", path, line_number, cause);
    exit(EXIT_FAILURE);
}

/* Reads a line that ends in LF, CR LF, CR or the end of the file. Returns 0 if there are no more. */
static int read_line(FILE *file, char line[MAX_LINE + 1])
{
    size_t len = 0;
    int c;
    line_number++;
    while ((c = getc(file)) != EOF && c != '\n' && c != '\r') {
        if (c == 0)
            refuse("there is a zero byte, as in UTF-16; save the file as UTF-8 or ASCII text");
        if (len == MAX_LINE)
            refuse("the line is longer than 10000 bytes");
        line[len++] = (char)c;
    }
    const int next = c == '\r' ? getc(file) : '\n';
    if (next != '\n')
        ungetc(next, file);
    if (ferror(file))
        refuse(strerror(errno));
    line[len] = '\0';
    return len > 0 || c != EOF;
}

/* Returns the number of coefficients. */
static size_t read_coefficients(FILE *file, double *a, double *a_lo)
{
    char line[MAX_LINE + 1];
    size_t len = 0;
    long gap = 0;
    while (read_line(file, line)) {
        const char byte_order_mark[] = "\xef\xbb\xbf";
        char *text = line + (strncmp(line, byte_order_mark, 3) == 0 ? 3 : 0);
        text += strspn(text, " \t");
        if (*text == '\0' && len > 0 && !gap)
            gap = line_number;
        /* The # of 1.#INF, as old Windows programs print infinity, starts no comment. */
        char *comment = strchr(text, '#');
        if (comment && (comment == text || comment[-1] == ' ' || comment[-1] == '\t'))
            *comment = '\0';
        if (*text == '\0')
            continue;
        /* An empty cell of a spreadsheet looks like this, and skipping it would shift every later power. */
        if (gap) {
            line_number = gap;
            refuse("a blank line between coefficients may be a missing one; write 0 there, or remove it");
        }
        if (len == MAX_LEN)
            refuse("there are more than 100001 coefficients");
        if (compqd_parse(text, &a[len], &a_lo[len]) != COMPQD_OK)
            refuse(compqd_last_error());
        len++;
    }
    if (len == 0)
        refuse("the file ends without a coefficient");
    return len;
}

int main(int argc, char **argv)
{
    static double a[MAX_LEN], a_lo[MAX_LEN], radius[MAX_LEN - 1];
    static compqd_complex roots[MAX_LEN - 1];
    if (argc != 2) {
        fprintf(stderr, "usage: roots_from_file FILE, with one coefficient a line and the constant term first\n");
        return EXIT_FAILURE;
    }
    path = argv[1];
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        return EXIT_FAILURE;
    }
    const size_t len = read_coefficients(file, a, a_lo);
    fclose(file);

    size_t count;
    if (compproqd_roots(a, a_lo, len, NULL, roots, radius, &count) != COMPQD_OK) {
        fprintf(stderr, "%s: %s\n", path, compqd_last_error());
        return EXIT_FAILURE;
    }
    /* A file in descending order gives the reciprocals of its roots, so show how this one was taken. */
    printf("degree %zu, constant term %g, leading coefficient %g\n", count, a[0] + a_lo[0], a[count] + a_lo[count]);
    for (size_t i = 0; i < count; i++)
        printf("%23.16g %+23.16gi  within %.0e\n", roots[i].re, roots[i].im, radius[i]);
    return 0;
}
