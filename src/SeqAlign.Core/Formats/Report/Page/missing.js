// What a row does not know: unknown letters, the gaps at its ends, and gaps that touch a long run of unknown letters.

export const MISSING = '?';

// From this identity on, the differences are coloured and the matches recede.
export const NEAR_IDENTITY = 0.9;

// As for variants, the length of so long a run is a guess.
const GUESSED_RUN = 10;

export function holdsBases(row) {
    const others = row.replace(/[ACGTUN-]+/gi, '');
    return !/[^RYSWKMBDHVX]/i.test(others) && 4 * others.length <= row.length;
}

export function plainLetters(row, isNucleotide) {
    const upper = row.replace(/[a-z]+/g, letters => letters.toUpperCase());
    return isNucleotide ? upper.replaceAll('U', 'T') : upper;
}

/** The row in plain letters, with one sign for all that is missing. Where a region cut a row, that is no end of it. */
export function maskMissing(row, isNucleotide, [isCutBefore, isCutAfter] = []) {
    const blank = run => MISSING.repeat(run.length);
    const isAtEnd = (run, start) => (start === 0 && !isCutBefore) || (start + run.length === row.length && !isCutAfter);
    const isGuessed = run => run.replaceAll('-', '').length >= GUESSED_RUN;
    return plainLetters(row, isNucleotide)
        .replace(isNucleotide ? /[^ACGT-]+/g : /X+/g, blank)
        .replace(/[-?]+/g, (run, start) => isAtEnd(run, start) || isGuessed(run) ? blank(run) : run);
}
