// One pair: its letters, and for a long one its plots and differences.
import {
    DETAILS, LABELS, blocks, cellOf, chartWidth, coloured, grouped, html, pager, picture, roundNumbers, shareChart,
    shorten, shown, svg, svgText,
} from './elements.js';
import { foldedBlock, genePicture } from './gene.js';
import { MISSING, NEAR_IDENTITY, holdsBases, maskMissing } from './missing.js';

const PAIR_WIDTH = chartWidth() < 560 ? 30 : 60;
const PAIR_STEP = 20 * PAIR_WIDTH;
const LONG_PAIR = 200;
const PATH_POINTS = 1000;
const LONGEST_TITLE = 500;
const IDENTITY_WINDOW = 20;
const DIFFERENCES_PAGE = 10;
const SHOWN_LETTERS = 24;
const MARK_CLASSES = { '|': 'match', ':': 'similar', '.': 'different', ' ': 'gap', [MISSING]: 'missing' };

/** The match line, with a mark of its own where either row has no data. Plain text lacks none. */
function knownMarks(hit) {
    const [query, marks, target] = hit.rows;
    const isNucleotide = holdsBases(query) && holdsBases(target);
    if (!isNucleotide && cellOf(hit, 'Distance') !== null) return marks;
    const masks = [query, target].map(row => maskMissing(row, isNucleotide));
    const isMissing = column => masks.some(mask => mask[column] === MISSING);
    return marks.replace(/[^|]/g, (mark, column) => isMissing(column) ? MISSING : mark);
}

/** The identity of the columns that have data. */
function shareOfMatches(marks) {
    let matches = 0;
    let known = 0;
    for (let column = 0; column < marks.length; column++) {
        if (marks[column] === '|') matches++;
        if (marks[column] !== MISSING) known++;
    }
    return { percent: known ? 100 * matches / known : null, isScarce: 2 * known < marks.length };
}

function markKey(known) {
    const present = Object.entries(MARK_CLASSES).filter(([mark]) => known.includes(mark));
    const keys = present.map(([mark, name]) =>
        html('span', { class: `key ${name}` }, mark === MISSING ? 'unknown or overhang' : name));
    return html('p', { class: 'marks' }, keys);
}

/** The position so many bases along a row. A row gives its first position, its step, its circle and what it skips. */
function positionAlong([first, step, circle, skips = []], bases) {
    const offset = skips.reduce((passed, [start, length]) => passed >= start ? passed + length : passed, bases);
    const position = first + Math.sign(step) * offset;
    return circle ? (((position - 1) % circle) + circle) % circle + 1 : position;
}

function pairBlocks(hit, known) {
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
            const spans = coloured(letters, offset => MARK_CLASSES[known[from + offset]]);
            return [`${label} ${String(first).padStart(digits)} `, spans, ` ${last}\n`];
        };
    };
    const queryLine = numbered('Query ', query, hit.positions[0]);
    const targetLine = numbered('Target', target, hit.positions[1]);
    const margin = ' '.repeat('Target '.length + digits + 1);
    const drawColumns = (from, to) =>
        html('pre', {}, queryLine(from, to), margin, html('i', {}, marks.slice(from, to)), '\n', targetLine(from, to));
    const drawBlock = hit.gene ? (from, to) => foldedBlock(hit.gene.folds, from, to, drawColumns) : drawColumns;
    return blocks(query.length, PAIR_WIDTH, PAIR_STEP, drawBlock);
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

/** Words that run as the alignment does, and those that run against it, on whichever strand the query was read. */
function dotsByDirection({ dots, positions: [[, queryStep], [, targetStep]] }) {
    return queryStep * targetStep < 0
        ? { direct: dots.reverse, inverted: dots.forward }
        : { direct: dots.forward, inverted: dots.reverse };
}

function plotKey(hit) {
    const key = (name, text) => html('span', { class: `key line-${name}` }, text);
    return html('p', { class: 'plot-key' }, key('path', 'alignment'), hit.dots ? [
        key('direct', `shared words of ${hit.dots.word}`),
        dotsByDirection(hit).inverted.length ? key('inverted', 'inverted') : null] : null);
}

function pathPlot(hit) {
    const left = 76;
    const top = 10;
    const size = 280;
    const queryLength = cellOf(hit, 'QueryLength');
    const targetLength = cellOf(hit, 'TargetLength');
    const x = across => (left + size * across / targetLength).toFixed(1);
    const y = down => (top + size * down / queryLength).toFixed(1);
    const pointsOf = lap => lap.map(({ across, down }) => `${x(across - 0.5)},${y(down - 0.5)}`).join(' ');
    const { dots } = hit;
    const bottom = top + size;
    const acrossTick = position => [
        svg('path', { class: 'axis', d: `M${x(position - 0.5)} ${bottom}v4` }),
        svgText(x(position - 0.5), bottom + 15, 'middle', grouped(position)),
    ];
    const downTick = position => [
        svg('path', { class: 'axis', d: `M${left} ${y(position - 0.5)}h-4` }),
        svgText(left - 6, Number(y(position - 0.5)) + 4, 'end', grouped(position)),
    ];
    const ticks = (length, most) => [1, ...roundNumbers(2, length, most)];
    return picture(left + size + 28, bottom + 34, 'The path of the alignment over a dot plot',
        svg('rect', { class: 'axis', x: left, y: top, width: size, height: size }),
        dots ? svg('g', { transform: `translate(${left} ${top}) scale(${size / dots.side})` },
            Object.entries(dotsByDirection(hit)).map(([name, squares]) => dotShape(squares, dots.side, name))) : null,
        pathLaps(hit).map(lap => svg('polyline', { class: 'path', points: pointsOf(lap) })),
        svg('g', { class: 'across' }, ticks(targetLength, targetLength < 1e5 ? 6 : 4).map(acrossTick)),
        svg('g', { class: 'down' }, ticks(queryLength, 8).map(downTick)),
        svg('g', { transform: `translate(10 ${top + size / 2}) rotate(-90)` }, svgText(0, 0, 'middle', 'Query')),
        svgText(left + size / 2, bottom + 30, 'middle', 'Target'));
}

function identityTrack(known, isNear) {
    const shape = { length: known.length, mostBars: Math.ceil(known.length / IDENTITY_WINDOW), isNear };
    return [
        html('h4', {}, "Identity along the alignment's columns"),
        shareChart('Identity along the alignment', shape, (from, to) => shareOfMatches(known.slice(from, to))),
        known.includes(MISSING) ? html('p', {}, 'Unknown letters and overhangs do not count, and are grey.') : null,
    ];
}

/** Each run of gaps or of unknown bases, and each other column that is no match. */
function differencesOf(hit) {
    const [query, marks, target] = hit.rows;
    const unknown = holdsBases(query) && holdsBases(target) ? /[^ACGTU]/i : /X/i;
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
        .filter(name => shown(hit, name) !== '')
        .map(name => `${LABELS.get(name) ?? name}\u00A0${shown(hit, name)}`);
    const sides = ['Query', 'Target'];
    const titles = (hit.titles ?? []).map((title, side) =>
        title ? html('p', {}, `${sides[side]}: ${shorten(title, LONGEST_TITLE)}`) : null);
    const hasLengths = cellOf(hit, 'QueryLength') > 0 && cellOf(hit, 'TargetLength') > 0;
    const canPlot = length >= LONG_PAIR && hasLengths && !hit.gene;
    const plot = canPlot ? html('div', {}, pathPlot(hit), plotKey(hit)) : null;
    const known = knownMarks(hit);

    // One long gap does not make the rest less alike.
    const isNear = shareOfMatches(known.replaceAll(' ', '')).percent >= 100 * NEAR_IDENTITY;
    return html('article', { class: isNear ? 'near' : null },
        html('h3', {}, `${shown(hit, 'QueryId')} against ${shown(hit, 'TargetId')}`),
        titles,
        html('p', {}, facts.join(' · ')),
        hit.gene ? genePicture(hit.gene) : null,
        isAlone ? plot : null,
        length >= LONG_PAIR ? [identityTrack(known, isNear), differenceTable(hit, isAlone)] : null,
        markKey(known),
        length
            ? html('div', { class: 'beside' }, pairBlocks(hit, known), isAlone ? null : plot)
            : html('p', {}, 'No letters are aligned.'));
}
