// How far the rows of a multiple alignment agree in each column, among those that have data there.
import { MISSING, NEAR_IDENTITY, maskMissing } from './missing.js';

/** For each column, the rows with a known letter, with the commonest one, and with a gap that is not missing data. */
function tallyColumns(masks, length) {
    const [letters, commonest, gaps] = [0, 1, 2].map(() => new Uint32Array(length));
    const [gapCode, missingCode] = ['-', MISSING].map(sign => sign.charCodeAt(0));
    const counts = new Uint32Array(128);
    let pairs = 0;
    let equalPairs = 0;
    for (let column = 0; column < length; column++) {
        counts.fill(0);
        for (const mask of masks) {
            const code = mask.charCodeAt(column);
            if (code === gapCode) gaps[column]++;
            if (code === gapCode || code === missingCode) continue;
            pairs += letters[column]++;
            equalPairs += counts[code]++;
            if (counts[code] > commonest[column]) commonest[column] = counts[code];
        }
    }
    return { letters, commonest, gaps, identity: equalPairs / pairs };
}

export function conservationOf({ rows, consensus, isNucleotide, cuts }) {
    const masks = rows.map((row, index) => maskMissing(row, isNucleotide, cuts[index]));
    const { letters, commonest, gaps, identity } = tallyColumns(masks, consensus.length);
    const isNear = identity >= NEAR_IDENTITY;
    const voters = column => letters[column] + gaps[column];

    // Among near-identical rows, one row's insertion is one difference. Among others, a gappy column is not conserved.
    const agreeing = column => Math.max(commonest[column], isNear ? gaps[column] : 0);

    // A mean would hide a lone difference, so near-identical rows show the lowest of a stretch.
    const shareOf = (from, to) => {
        let lowest = 100;
        let sum = 0;
        let judged = 0;
        let votes = 0;
        for (let column = from; column < to; column++) {
            votes += voters(column);
            if (letters[column] === 0) continue;
            const percent = 100 * agreeing(column) / voters(column);
            lowest = Math.min(lowest, percent);
            sum += percent;
            judged++;
        }
        const percent = isNear ? lowest : sum / judged;
        return { percent: judged ? percent : null, isScarce: !judged || 2 * votes <= rows.length * (to - from) };
    };
    const differing = [...letters.keys()].filter(column => letters[column] && commonest[column] < voters(column));
    return { masks, isNear, shareOf, differing };
}
