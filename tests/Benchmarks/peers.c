/* Times parasail, WFA2 or edlib on two files that hold one sequence on each line.
 * Usage: peers JOB QUERIES TARGETS RUNS. Prints the seconds of each run on one line, then the scores, one on each line. */
#define _GNU_SOURCE
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <edlib.h>
#include <parasail.h>
#include <parasail/matrices/blosum62.h>
#include <wavefront/wavefront_align.h>

typedef struct { char **text; int *length; int count; } Lines;
typedef int (*PairJob)(const char *query, int m, const char *target, int n);

static Lines read_lines(const char *path) {
    Lines lines = {0};
    FILE *file = fopen(path, "r");
    if (!file) { perror(path); exit(1); }
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, file) >= 0) {
        lines.text = realloc(lines.text, (lines.count + 1) * sizeof(char *));
        lines.length = realloc(lines.length, (lines.count + 1) * sizeof(int));
        lines.length[lines.count] = (int)strcspn(line, "\r\n");
        lines.text[lines.count] = strndup(line, lines.length[lines.count]);
        lines.count++;
    }
    fclose(file);
    return lines;
}

static int take_score(parasail_result_t *result) {
    int score = parasail_result_get_score(result);
    parasail_result_free(result);
    return score;
}

static int traced(parasail_function_t *align, const char *query, int m, const char *target, int n, int open, int extend, const parasail_matrix_t *matrix) {
    parasail_result_t *result = align(query, m, target, n, open, extend, matrix);
    parasail_cigar_free(parasail_result_get_cigar(result, query, m, target, n, matrix));
    return take_score(result);
}

static const parasail_matrix_t *dna;

static int protein_global(const char *q, int m, const char *t, int n) { return traced(parasail_nw_trace_scan_16, q, m, t, n, 12, 1, &parasail_blosum62); }
static int protein_local(const char *q, int m, const char *t, int n) { return take_score(parasail_sw_striped_32(q, m, t, n, 12, 1, &parasail_blosum62)); }
static int dna_fitting_score(const char *q, int m, const char *t, int n) { return take_score(parasail_sg_dx_striped_16(q, m, t, n, 7, 2, dna)); }

static int ssw(const char *query, int m, const char *target, int n) {
    parasail_result_ssw_t *result = parasail_ssw(query, m, target, n, 7, 2, dna);
    int score = result->score1;
    parasail_result_ssw_free(result);
    return score;
}

/* 2/-3 with gaps 7/2, as penalties (Eizenga and Paten 2022): the score is m + n less the penalty. */
static affine_penalties_t penalties = {.match = 0, .mismatch = 5, .gap_opening = 5, .gap_extension = 3};

/* A process does one job, so one aligner serves all its pairs. */
static int wavefront(const char *query, int m, const char *target, int n, bool affine, bool traced) {
    static wavefront_aligner_t *aligner;
    if (!aligner) {
        wavefront_aligner_attr_t options = wavefront_aligner_attr_default;
        options.heuristic.strategy = wf_heuristic_none;
        options.distance_metric = affine ? gap_affine : edit;
        options.alignment_scope = traced ? compute_alignment : compute_score;
        options.memory_mode = wavefront_memory_ultralow;
        options.affine_penalties = penalties;
        aligner = wavefront_aligner_new(&options);
    }
    wavefront_align(aligner, query, m, target, n);
    if (affine) return m + n + cigar_score_gap_affine(aligner->cigar, &penalties);
    return traced ? cigar_score_edit(aligner->cigar) : abs(aligner->cigar->score);
}

/* The same with gaps 7/2 or 25/1. The penalty is read from the alignment, so that the score checks it. */
static int biwfa_two_piece(const char *query, int m, const char *target, int n) {
    static affine2p_penalties_t pieces = {
        .match = 0, .mismatch = 5, .gap_opening1 = 5, .gap_extension1 = 3, .gap_opening2 = 24, .gap_extension2 = 2};
    static wavefront_aligner_t *aligner;
    if (!aligner) {
        wavefront_aligner_attr_t options = wavefront_aligner_attr_default;
        options.heuristic.strategy = wf_heuristic_none;
        options.distance_metric = gap_affine_2p;
        options.alignment_scope = compute_alignment;
        options.memory_mode = wavefront_memory_ultralow;
        options.affine2p_penalties = pieces;
        aligner = wavefront_aligner_new(&options);
    }
    wavefront_align(aligner, query, m, target, n);
    return m + n - abs(cigar_score_gap_affine2p(aligner->cigar, &pieces));
}

static int biwfa(const char *q, int m, const char *t, int n) { return wavefront(q, m, t, n, true, true); }
static int biwfa_edit(const char *q, int m, const char *t, int n) { return wavefront(q, m, t, n, false, true); }
static int wfa_edit(const char *q, int m, const char *t, int n) { return wavefront(q, m, t, n, false, false); }

/* The distance, or -1 where it is above a limit other than -1. */
static int edlib_within(const char *query, int m, const char *target, int n, EdlibAlignMode mode, int limit, EdlibAlignTask task) {
    EdlibAlignResult result = edlibAlign(query, m, target, n, edlibNewAlignConfig(limit, mode, task, NULL, 0));
    int distance = result.editDistance;
    edlibFreeAlignResult(result);
    return distance;
}

static int edlib(const char *q, int m, const char *t, int n, EdlibAlignMode mode) { return edlib_within(q, m, t, n, mode, -1, EDLIB_TASK_DISTANCE); }
static int edlib_path(const char *q, int m, const char *t, int n) { return edlib_within(q, m, t, n, EDLIB_MODE_NW, -1, EDLIB_TASK_PATH); }
static int edlib_site(const char *q, int m, const char *t, int n) { return edlib_within(q, m, t, n, EDLIB_MODE_HW, 3, EDLIB_TASK_PATH); }
static int edlib_global(const char *q, int m, const char *t, int n) { return edlib(q, m, t, n, EDLIB_MODE_NW); }
static int edlib_infix(const char *q, int m, const char *t, int n) { return edlib(q, m, t, n, EDLIB_MODE_HW); }
static int edlib_prefix(const char *q, int m, const char *t, int n) { return edlib(q, m, t, n, EDLIB_MODE_SHW); }

/* Every query against every target, query by query. */
static void search(Lines queries, Lines targets, int *scores) {
    for (int q = 0; q < queries.count; q++) {
        parasail_profile_t *profile = parasail_profile_create_sat(queries.text[q], queries.length[q], &parasail_blosum62);
        for (int t = 0; t < targets.count; t++)
            *scores++ = take_score(parasail_sw_striped_profile_sat(profile, targets.text[t], targets.length[t], 12, 1));
        parasail_profile_free(profile);
    }
}

/* Each query's distance to its nearest target. The best so far is edlib's limit. */
static void nearest(Lines queries, Lines targets, int *scores) {
    for (int q = 0; q < queries.count; q++) {
        scores[q] = -1;
        for (int t = 0; t < targets.count; t++) {
            int distance = edlib_within(queries.text[q], queries.length[q], targets.text[t], targets.length[t], EDLIB_MODE_NW, scores[q], EDLIB_TASK_DISTANCE);
            if (distance >= 0) scores[q] = distance;
        }
    }
}

static PairJob find_job(const char *name) {
    static const struct { const char *name; PairJob job; } jobs[] = {
        {"protein-global", protein_global}, {"protein-local", protein_local}, {"ssw", ssw},
        {"dna-fitting-score", dna_fitting_score}, {"biwfa", biwfa}, {"biwfa-edit", biwfa_edit}, {"wfa-edit", wfa_edit},
        {"biwfa-two-piece", biwfa_two_piece}, {"edlib-path", edlib_path}, {"edlib-site", edlib_site},
        {"edlib", edlib_global}, {"edlib-infix", edlib_infix}, {"edlib-prefix", edlib_prefix},
    };
    for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++)
        if (!strcmp(name, jobs[i].name)) return jobs[i].job;
    fprintf(stderr, "Unknown job %s\n", name);
    exit(1);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    if (argc != 5) { fprintf(stderr, "Usage: peers JOB QUERIES TARGETS RUNS\n"); return 1; }
    bool is_search = !strcmp(argv[1], "search"), is_nearest = !strcmp(argv[1], "nearest");
    PairJob job = is_search || is_nearest ? NULL : find_job(argv[1]);
    Lines queries = read_lines(argv[2]), targets = read_lines(argv[3]);
    size_t count = is_search ? (size_t)queries.count * targets.count : (size_t)queries.count;
    int *scores = malloc(count * sizeof(int));
    dna = parasail_matrix_create("ACGTN", 2, -3);
    for (int run = 0; run < atoi(argv[4]); run++) {
        double start = now();
        if (is_search) search(queries, targets, scores);
        if (is_nearest) nearest(queries, targets, scores);
        for (int q = 0; job && q < queries.count; q++) {
            /* A single target serves every query. */
            int t = q % targets.count;
            scores[q] = job(queries.text[q], queries.length[q], targets.text[t], targets.length[t]);
        }
        printf("%f ", now() - start);
    }
    for (size_t i = 0; i < count; i++) printf("\n%d", scores[i]);
    puts("");
    return 0;
}
