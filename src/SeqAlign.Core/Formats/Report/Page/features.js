// The features of a reference, as arrows in lanes. A view gives the x of a position's left edge, within its bounds.
import { rangeText } from './depth.js';
import { shorten, svg } from './elements.js';

const LANE_HEIGHT = 17;
const ARROW_HEIGHT = 13;
const MOST_LANES = 12;
const LONGEST_LABEL = 28;
export const LETTER_WIDTH = 6.6;

// More than these lie in one lane for each strand, and have a name only where it fits inside.
const MOST_NAMED_FEATURES = 100;
const FEATURE_STYLES = [[/^(CDS|gene)$/i, 'coding'], [/promoter|terminator/i, 'signal'], [/origin/i, 'origin']];

/** Parts that follow each other along the reference. A feature across the origin is two such pieces. */
function piecesOf([id, type, parts]) {
    const pieces = [];
    parts.forEach((part, index) => {
        const [start, end, strand] = part;
        const before = parts[index - 1];
        const follows = before?.[2] === strand && (strand > 0 ? end >= before[0] : start <= before[1]);
        if (!follows) pieces.push({ id, type, strand, parts: [], first: start, last: end });
        const piece = pieces.at(-1);
        piece.parts.push(part);
        piece.first = Math.min(piece.first, start);
        piece.last = Math.max(piece.last, end);
        piece.tip = index === parts.length - 1 ? part : null;
    });
    return pieces;
}

/** Where a piece and its name lie. The name goes inside, or else to a side that has room. */
function placePiece(piece, view, isCrowded) {
    const from = view.x(piece.first);
    const to = Math.max(view.x(piece.last + 1), from + 1);
    const name = shorten(piece.id, LONGEST_LABEL);
    const width = LETTER_WIDTH * name.length + 6;
    if (width + 4 <= to - from) return { piece, from, to, label: [(from + to) / 2, 'middle', name] };
    if (isCrowded) return { piece, from, to };
    return to + width <= view.right
        ? { piece, from, to: to + width, label: [to + 3, 'start', name] }
        : { piece, from: from - width, to, label: [from - 3, 'end', name] };
}

function arrow(part, piece, view, y) {
    const from = view.x(part[0]);
    const to = Math.max(view.x(part[1] + 1), from + 1);
    const tipIsInView = piece.strand > 0 ? part[1] <= view.last : part[0] >= view.first;
    const hasTip = view.reference.isNucleotide && part === piece.tip && tipIsInView;
    const [tail, tip] = piece.strand > 0 ? [from, to] : [to, from];
    const neck = tip - piece.strand * (hasTip ? Math.min(6, to - from) : 0);
    return `M${tail} ${y}H${neck}L${tip} ${y + ARROW_HEIGHT / 2}L${neck} ${y + ARROW_HEIGHT}H${tail}z`;
}

function drawPiece({ piece, label, lane }, view, top) {
    const y = top + lane * LANE_HEIGHT;
    const style = FEATURE_STYLES.find(([pattern]) => pattern.test(piece.type))?.[1] ?? '';
    const shapes = piece.parts.filter(view.shows).map(part => arrow(part, piece, view, y));
    const line = `M${view.x(piece.first)} ${y + ARROW_HEIGHT / 2}H${view.x(piece.last + 1)}`;
    return svg('g', {},
        svg('title', {}, `${piece.id} (${piece.type}), ${rangeText(piece.first, piece.last)}`),
        piece.parts.length > 1 ? svg('path', { class: 'axis', d: line }) : null,
        svg('path', { class: `feature ${style}`, d: shapes.join('') }),
        label ? svg('text', { class: 'label', x: label[0], y: y + 10.5, 'text-anchor': label[1] }, label[2]) : null);
}

/** The drawing, its height, and whether some features lack a name or a lane. Coding ones are placed first. */
export function featureTrack(view, top) {
    const pieces = view.reference.features.flatMap(piecesOf).filter(piece => view.shows([piece.first, piece.last]));
    const isCrowded = pieces.length > MOST_NAMED_FEATURES;
    const isCds = piece => piece.type.toUpperCase() === 'CDS';
    pieces.sort((a, b) => isCds(b) - isCds(a) || (b.last - b.first) - (a.last - a.first));
    const lanes = Array.from({ length: MOST_LANES }, () => []);
    const placed = pieces.map(piece => placePiece(piece, view, isCrowded));
    for (const place of placed) {
        const isFree = lane => lane.every(other => other.to <= place.from || place.to <= other.from);
        place.lane = isCrowded ? Number(place.piece.strand < 0) : lanes.findIndex(isFree);
        lanes[place.lane]?.push(place);
    }
    return {
        shapes: svg('g', { class: 'features' }, lanes.flat().map(place => drawPiece(place, view, top))),
        height: LANE_HEIGHT * (lanes.findLastIndex(lane => lane.length) + 1),
        isPartial: isCrowded || placed.some(place => place.lane < 0),
    };
}
