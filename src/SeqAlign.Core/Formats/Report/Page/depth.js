// How many samples cover each position of a reference, and the stretches that none does.
import { count, grouped, html } from './elements.js';
import { firstOf, linkTo, listing } from './listing.js';
import { coverageText } from './samples.js';

const UNCOVERED_PAGE = 5;
const NAMED_FEATURES = 8;

/** Stretches of one depth, which together make the whole reference. */
export function depthSteps(samples, { length }) {
    const rises = new Map([[1, 0], [length + 1, 0]]);
    for (const [first, last] of samples.flatMap(sample => sample.covered)) {
        rises.set(first, (rises.get(first) ?? 0) + 1);
        rises.set(last + 1, (rises.get(last + 1) ?? 0) - 1);
    }
    const edges = [...rises.keys()].filter(edge => rises.get(edge) || edge === 1 || edge > length);
    edges.sort((a, b) => a - b);
    let depth = 0;
    return edges.slice(0, -1).map((first, index) => {
        depth += rises.get(first);
        return { first, last: edges[index + 1] - 1, depth };
    });
}

export function depthAt(steps, position) {
    let low = 0;
    for (let high = steps.length - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (steps[middle].last < position) low = middle + 1;
        else high = middle;
    }
    return steps[low].depth;
}

export function rangeText(first, last) {
    return first === last ? grouped(first) : `${grouped(first)}–${grouped(last)}`;
}

export function lettersText(number, { isNucleotide }) {
    return count(number, isNucleotide ? 'base' : 'residue');
}

/** Each as its arcs, of which one across the origin of a circle has two. */
function uncoveredStretches(steps, reference) {
    const stretches = steps.filter(step => step.depth === 0).map(({ first, last }) => [[first, last]]);
    if (reference.isCircular && stretches.length > 1 && steps[0].depth === 0 && steps.at(-1).depth === 0) {
        const [afterOrigin] = stretches.shift();
        stretches.at(-1).push(afterOrigin);
    }
    return stretches;
}

export function uncoveredList(steps, reference, zoomTo) {
    const stretches = uncoveredStretches(steps, reference);
    if (!stretches.length) return html('p', { class: 'uncovered-list' }, 'Every position is covered.');
    const lengthOf = arcs => arcs.reduce((sum, [first, last]) => sum + last - first + 1, 0);
    const namesIn = arcs => {
        const overlaps = ([start, end]) => arcs.some(([first, last]) => start <= last && first <= end);
        const touched = reference.features.filter(([, , parts]) => parts.some(overlaps));
        touched.sort(([, , a], [, , b]) => lengthOf(b) - lengthOf(a));
        return firstOf([...new Set(touched.map(([id]) => id))], NAMED_FEATURES);
    };
    const lengthText = arcs => grouped(lengthOf(arcs));
    const columns = [
        { label: 'Not covered', key: arcs => arcs[0][0], text: arcs => rangeText(arcs[0][0], arcs.at(-1)[1]) },
        { label: 'Length', style: 'number', isHighestFirst: true, key: lengthOf, text: lengthText },
        ...reference.features.length ? [{ label: 'Features that it touches', style: 'wrap', text: namesIn }] : [],
    ];
    const letters = lengthOf(stretches.flat());
    const summary = `The samples cover ${coverageText(1 - letters / reference.length)} of the reference. They say `
        + `nothing of ${lettersText(letters, reference)} in ${count(stretches.length, 'stretch', 'stretches')}.`;
    return html('div', { class: 'uncovered-list' },
        html('p', { class: 'warning' }, summary),
        listing(columns, stretches, UNCOVERED_PAGE, arcs => linkTo(() => zoomTo(...arcs[0]))));
}
