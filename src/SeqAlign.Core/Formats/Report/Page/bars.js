// A sample as a bar along its reference, with a mark at each difference.
import { html, picture, shorten, svg } from './elements.js';
import { LETTER_WIDTH } from './features.js';

export const MARK_WIDTH = 3;
const BAR_KEY = [
    ['trusted', 'as the reference'], ['Substitution', 'substitution'], ['Deletion', 'deletion'],
    ['Insertion', 'insertion'], ['uncertain', 'uncertain'], ['Unknown', 'unknown (N) or moved'],
    ['aligned', 'poor end of a read'], ['uncovered', 'not covered'],
];

// A later one is drawn over an earlier one.
const MARK_STYLES = ['Unknown', 'uncertain', 'Substitution', 'Deletion', 'Insertion'];

/** Boxes over arcs as one path. What falls on the same pixels is drawn once. */
export function arcBoxes(arcs, view, y, height, leastWidth = 1) {
    const boxes = new Set();
    for (const [first, last] of arcs.filter(view.shows)) {
        const [from, to] = [view.x(first), view.x(last + 1)];
        const width = Math.round(Math.max(to - from, leastWidth));
        boxes.add(`M${Math.round((from + to - width) / 2)} ${y}h${width}v${height}h${-width}z`);
    }
    return [...boxes].join('');
}

/** Where a change is pointed at and labelled. An insertion lies after its position. */
export function middleOf({ lost, arcs }, view) {
    const [first, last] = arcs.find(view.shows);
    return lost ? (view.x(first) + view.x(last + 1)) / 2 : view.x(first + 1);
}

export function callsInView(sample, view) {
    return sample.calls.filter(call => call.change.arcs.some(view.shows));
}

function markShape(calls, style, view, y, height, isThin) {
    const reach = isThin || style === 'Unknown' || style === 'uncertain' ? 0 : 2;
    const width = isThin || style === 'Unknown' ? 2 : MARK_WIDTH;
    const [top, tall] = [y - reach, height + 2 * reach];
    const arcs = calls.flatMap(({ change }) => change.lost ? change.arcs : []);
    const between = calls.filter(call => !call.change.lost);
    const points = new Set(between.map(call => Math.round(middleOf(call.change, view))));
    const wedge = x => style === 'Insertion' && !isThin ? `M${x - 4} ${top - 2}h8l-4 6z` : '';
    const pins = [...points].map(x => `M${x - 1} ${top}h2v${tall}h-2z${wedge(x)}`);
    return svg('path', { class: style, d: arcBoxes(arcs, view, top, tall, width) + pins.join('') });
}

/** The name of each change over its mark, unless they are too many to tell apart. */
function markLabels(calls, view, y) {
    const labels = calls.filter(call => call.isSure).map(({ change }) => {
        const text = shorten(change.text, 18);
        const half = LETTER_WIDTH * text.length / 2;
        return { text, half, x: Math.min(middleOf(change, view), view.right + 30 - half) };
    });
    labels.sort((a, b) => a.x - b.x);
    const areApart = (left, right) => !left || !right || left.x + left.half <= right.x - right.half;
    return labels.filter((label, index) => areApart(labels[index - 1], label) && areApart(label, labels[index + 1]))
        .map(({ text, x }) => svg('text', { class: 'called', x, y, 'text-anchor': 'middle' }, text));
}

/** A thin bar has no name, and only a roomy one names its changes. */
export function sampleBar(sample, view, top, { rowHeight, isThin, isRoomy }) {
    const height = isThin ? rowHeight : 9;
    const y = isThin ? top : top + rowHeight - height - 4;
    const calls = callsInView(sample, view);
    const marks = MARK_STYLES.map(style => {
        const ofStyle = calls.filter(call => (call.isUncertain ? 'uncertain' : call.change.type) === style);
        return ofStyle.length ? markShape(ofStyle, style, view, y, height, isThin) : null;
    });
    const direction = view.reference.isNucleotide ? ` ${'→←'[Number(sample.isReverse)]}` : '';
    const name = shorten(sample.id, Math.floor((view.left - 24) / LETTER_WIDTH)) + direction;
    return svg('g', { class: isThin ? 'sample thin' : 'sample' },
        isThin ? null : svg('text', { class: 'name', x: view.left - 8, y: y + 8, 'text-anchor': 'end' }, name),
        svg('path', { class: 'aligned', d: arcBoxes(sample.aligned, view, y, height) }),
        svg('path', { class: 'trusted', d: arcBoxes(sample.covered, view, y, height) }),
        marks,
        isRoomy ? markLabels(calls, view, y - 6) : null);
}

export function barKey() {
    const swatch = style => picture(12, 12, '', svg('rect', { class: style, x: 1, y: 1, width: 10, height: 10 }));
    return html('p', {}, BAR_KEY.map(([style, text]) => html('span', { class: 'swatch' }, swatch(style), text)));
}
