// One pair: its letters, and for a long one its plots and differences.
import {
    DETAILS, LABELS, blocks, cellOf, chartWidth, coloured, grouped, html, pager, picture, shareChart, shorten, shown,
    svg, svgText,
} from './elements.js';

const PAIR_WIDTH = chartWidth() < 560 ? 30 : 60;
const PAIR_STEP = 20 * PAIR_WIDTH;
const LONG_PAIR = 200;
const PATH_POINTS = 1000;
const LONGEST_TITLE = 500;
const IDENTITY_WINDOW = 20;
const DIFFERENCES_PAGE = 10;
const SHOWN_LETTERS = 24;
export const MARK_CLASSES = { '|': 'match', ':': 'similar', '.': 'different', ' ': 'gap' };

/** The position that lies so many bases along a row. A row gives its first position, its step and its circle. */
function positionAlong([first, step, circle], bases) {
    const position = first + Math.sign(step) * bases;
    return circle ? (((position - 1) % circle) + circle) % circle + 1 : position;
}

function pairBlocks(hit) {
    const [query, marks, target] = hit.rows;
    const ends = ['QueryEnd', 'TargetEnd'].map(name => cellOf(hit, name));
    const wraps = cellOf(hit, 'TargetStart') > cellOf(hit, 'TargetEnd');
    const digits = String(Math.max(...ends, wraps ? cellOf(hit, 'TargetLength') : 0)).length;
    const numbered = (label, row, positions) => {
        let bases = 0;
        return (from, to) => {
            const letters = row.slice(from, to);
            const used = letters.replaceAll('-', '').length * Math.abs(positions[1]);
            const first = used ? positionAlong(positions, bases) : '';
            bases += used;
            const last = used ? positionAlong(positions, bases - 1) : '';
            const spans = coloured(letters, offset => MARK_CLASSES[marks[from + offset]]);
            return [`${label} ${String(first).padStart(digits)} `, spans, ` ${last}\n`];
        };
    };
    const queryLine = numbered('Query ', query, hit.positions[0]);
    const targetLine = numbered('Target', target, hit.positions[1]);
    const margin = ' '.repeat('Target '.length + digits + 1);
    return blocks(query.length, PAIR_WIDTH, PAIR_STEP, (from, to) =>
        html('pre', {}, queryLine(from, to), margin + marks.slice(from, to) + '\n', targetLine(from, to)));
}

/** Evenly spaced points of a path, across the target and down the query: a list for each lap of a circle. */
function pathLaps(hit) {
    const [query, , target] = hit.rows;
    const [queryPositions, targetPositions] = hit.positions;
    const laps = [[]];
    const stride = Math.ceil(query.length / PATH_POINTS);
    for (let column = 0, down = 0, across = 0; column < query.length; column++) {
        if (column % stride === 0 || column === query.length - 1) {
            const point = { across: positionAlong(targetPositions, across), down: positionAlong(queryPositions, down) };
            if ((point.across - laps.at(-1).at(-1)?.across) * targetPositions[1] < 0) laps.push([]);
            laps.at(-1).push(point);
        }
        if (query[column] !== '-') down += Math.abs(queryPositions[1]);
        if (target[column] !== '-') across += Math.abs(targetPositions[1]);
    }
    return laps;
}

function dotShape(squares, side, name) {
    const d = squares.map(square => `M${square % side} ${Math.floor(square / side)}h1v1h-1z`).join('');
    return svg('path', { class: name, d });
}

function plotKey(dots) {
    const key = (name, text) => html('span', { class: `key line-${name}` }, text);
    return html('p', {}, key('path', 'alignment'), dots ? [
        key('forward', `shared words of ${dots.word}`),
        dots.reverse.length ? key('reverse', 'other strand') : null] : null);
}

function pathPlot(hit) {
    const left = 70;
    const top = 10;
    const size = 280;
    const queryLength = cellOf(hit, 'QueryLength');
    const targetLength = cellOf(hit, 'TargetLength');
    const x = across => (left + size * across / targetLength).toFixed(1);
    const y = down => (top + size * down / queryLength).toFixed(1);
    const pointsOf = lap => lap.map(({ across, down }) => `${x(across - 0.5)},${y(down - 0.5)}`).join(' ');
    const { dots } = hit;
    const beside = left - 5;
    const below = top + size + 14;
    return picture(left + size + 4, top + size + 20, 'The path of the alignment over a dot plot',
        svg('rect', { class: 'axis', x: left, y: top, width: size, height: size }),
        dots ? svg('g', { transform: `translate(${left} ${top}) scale(${size / dots.side})` },
            dotShape(dots.forward, dots.side, 'forward'), dotShape(dots.reverse, dots.side, 'reverse')) : null,
        pathLaps(hit).map(lap => svg('polyline', { class: 'path', points: pointsOf(lap) })),
        svgText(beside, top + 9, 'end', '1'),
        svgText(beside, top + size / 2, 'end', 'Query'),
        svgText(beside, top + size, 'end', grouped(queryLength)),
        svgText(left, below, 'start', '1'),
        svgText(left + size / 2, below, 'middle', 'Target'),
        svgText(left + size, below, 'end', grouped(targetLength)));
}

function identityTrack(hit) {
    const marks = hit.rows[1];
    const percentOf = (from, to) => 100 * (marks.slice(from, to).split('|').length - 1) / (to - from);
    return [
        html('h4', {}, "Identity along the alignment's columns"),
        shareChart('Identity along the alignment', marks.length, Math.ceil(marks.length / IDENTITY_WINDOW), percentOf),
    ];
}

/** Each run of gaps or of unknown bases, and each other column that is no match. */
function differencesOf(hit) {
    const [query, marks, target] = hit.rows;
    const isNucleotide = !/[EFILPQ]/i.test(query) && !/[EFILPQ]/i.test(target);
    const unknown = isNucleotide ? /[^ACGTU]/i : /X/i;
    const kindAt = column => {
        if (query[column] === '-') return 'Deletion';
        if (target[column] === '-') return 'Insertion';
        return unknown.test(query[column] + target[column]) ? 'Unknown letters' : 'Substitution';
    };
    const differences = [];
    for (let column = 0, down = 0, across = 0; column < marks.length; column++) {
        const kind = marks[column] === '|' ? null : kindAt(column);
        const last = differences.at(-1);
        if (kind !== 'Substitution' && last?.kind === kind && last.end === column) last.end++;
        else if (kind) differences.push({ kind, start: column, end: column + 1, down, across });
        if (query[column] !== '-') down += Math.abs(hit.positions[0][1]);
        if (target[column] !== '-') across += Math.abs(hit.positions[1][1]);
    }

    // A sequence that ends early has not been read there, and has lost nothing.
    const isEndGap = ({ kind, start, end }) => /Deletion|Insertion/.test(kind) && (start === 0 || end === marks.length);
    differences.filter(isEndGap).forEach(gap => { gap.isAtEnd = true; });
    return differences;
}

function differenceRow(hit, { kind, start, end, down, across, isAtEnd }) {
    const place = (side, bases, hasGap) => {
        if (!hasGap) return grouped(positionAlong(hit.positions[side], bases));
        return bases ? `after ${grouped(positionAlong(hit.positions[side], bases - 1))}` : 'at the start';
    };
    const letters = row => html('td', { class: 'letters' }, shorten(row.slice(start, end), SHOWN_LETTERS));
    const number = text => html('td', { class: 'number' }, text);
    return html('tr', {},
        number(place(1, across, kind === 'Insertion')), number(place(0, down, kind === 'Deletion')),
        html('td', {}, isAtEnd ? 'Overhang' : kind), number(grouped(end - start)),
        letters(hit.rows[2]), letters(hit.rows[0]));
}

/** The table is made when it is opened, since a page holds many pairs. */
function differenceTable(hit, isOpen) {
    const content = html('div', {});
    const names = ['Target position', 'Query position', 'Type', 'Length', 'Target', 'Query'];
    const heading = name => html('th', { scope: 'col', class: /position|Length/.test(name) ? 'number' : null }, name);
    let differences = null;
    const drawPage = first => {
        differences ??= differencesOf(hit);
        const rows = differences.slice(first, first + DIFFERENCES_PAGE).map(found => differenceRow(hit, found));
        const table = html('table', {}, html('tr', {}, names.map(heading)), rows);
        content.replaceChildren(
            html('div', { class: 'controls' }, pager(first, DIFFERENCES_PAGE, differences.length, drawPage)),
            rows.length ? html('div', { class: 'scroll' }, table) : html('p', {}, 'There are none.'));
    };
    if (isOpen) drawPage(0);
    return html('details', { class: 'differences', open: isOpen ? '' : null, toggle: () => differences ?? drawPage(0) },
        html('summary', {}, 'Differences'), content);
}

export function pairArticle(hit, isAlone) {
    const length = hit.rows[0].length;
    const facts = ['Score', 'Distance', 'EValue', 'Identity', 'QueryCoverage', 'Strand', 'Frame', ...DETAILS]
        .filter(name => cellOf(hit, name) !== null)
        .map(name => `${LABELS.get(name) ?? name}\u00A0${shown(hit, name)}`);
    const sides = ['Query', 'Target'];
    const titles = (hit.titles ?? []).map((title, side) =>
        title ? html('p', {}, `${sides[side]}: ${shorten(title, LONGEST_TITLE)}`) : null);
    const canPlot = length >= LONG_PAIR && cellOf(hit, 'QueryLength') > 0 && cellOf(hit, 'TargetLength') > 0;
    const plot = canPlot ? html('div', {}, pathPlot(hit), plotKey(hit.dots)) : null;
    return html('article', {},
        html('h3', {}, `${shown(hit, 'QueryId')} against ${shown(hit, 'TargetId')}`),
        titles,
        html('p', {}, facts.join(' · ')),
        isAlone ? plot : null,
        length >= LONG_PAIR ? [identityTrack(hit), differenceTable(hit, isAlone)] : null,
        length
            ? html('div', { class: 'beside' }, pairBlocks(hit), isAlone ? null : plot)
            : html('p', {}, 'No letters are aligned.'));
}
