// A multiple alignment: its conservation, its tree and its rows.
import { conservationOf } from './conservation.js';
import { blocks, chartWidth, coloured, count, html, pager, shareChart, shareShapes, shorten, svg } from './elements.js';
import { MISSING, plainLetters } from './missing.js';
import { leafOrder, treeSection } from './tree.js';

const FAMILY_ROWS = 200;
const FAMILY_STEP_CELLS = 40000;
const RULER_STEP = 10;
const LONG_FAMILY = 500;
const BASE_GROUPS = { polar: 'A', hydrophobic: 'C', glycine: 'G', positive: 'TU' };
const RESIDUE_GROUPS = {
    hydrophobic: 'AILMFWV',
    positive: 'KR',
    negative: 'DE',
    polar: 'NQST',
    glycine: 'G',
    proline: 'P',
    aromatic: 'HY',
    cysteine: 'C',
};

function classesOf(groups) {
    const inBothCases = letters => [...letters, ...letters.toLowerCase()];
    return Object.fromEntries(
        Object.entries(groups).flatMap(([name, letters]) => inBothCases(letters).map(letter => [letter, name])));
}

/** Bars as wide as the letters above them. */
function conservationTrack(shares, isNear) {
    const columns = shares.length;
    const box = { viewBox: `0 0 ${columns} 100`, preserveAspectRatio: 'none', style: `width: ${columns}ch` };
    return svg('svg', { class: 'track', ...box }, shareShapes(shares, isNear));
}

function legend({ isNucleotide }) {
    const keys = Object.entries(isNucleotide ? BASE_GROUPS : RESIDUE_GROUPS).map(([name, letters]) =>
        html('span', { class: `key ${name}` }, isNucleotide ? [...letters].join(' ') : `${letters} ${name}`));
    return html('p', { class: 'legend' }, keys);
}

/** The number of a column or a letter by its index. A region keeps those of the alignment that it was cut from. */
function numberAt([first, step], index) {
    return first + step * index;
}

/** A number over every tenth column, where it has room, and a line of ticks. */
function columnRuler(numbers) {
    let line = '';
    numbers.forEach((number, place) => {
        const room = place + 1 - line.length;
        if (number % RULER_STEP === 0 && String(number).length <= room) line += String(number).padStart(room);
    });
    const tickOf = number => ({ 0: '|', 5: ':' })[number % RULER_STEP] ?? '.';
    return [line, numbers.map(tickOf).join('')];
}

/** Columns that are not neighbours each have their number, written downwards. */
function uprightNumbers(numbers) {
    const digits = String(Math.max(...numbers)).length;
    const padded = numbers.map(number => String(number).padStart(digits));
    return Array.from({ length: digits }, (_, digit) => padded.map(number => number[digit]).join(''));
}

/** Gives a row's first and last residue number in each block. Blocks must be asked for in order. */
function residueCounter(row, numbering) {
    let column = 0;
    let residues = 0;
    const numberIn = wanted => {
        for (; column < wanted; column++) if (row[column] !== '-') residues++;
        return numberAt(numbering, residues);
    };
    return columns => {
        const held = columns.filter(index => row[index] !== '-');
        return held.length ? [numberIn(held[0]), numberIn(held.at(-1))] : ['', ''];
    };
}

/** Gives the class of a row's letter. Among near-identical rows, only what differs from the consensus has colour. */
function letterClasses(family, { masks, isNear }) {
    const classes = classesOf(family.isNucleotide ? BASE_GROUPS : RESIDUE_GROUPS);
    const consensus = plainLetters(family.consensus, family.isNucleotide);
    return (row, column) => {
        const letter = masks[row][column];
        if (!isNear) return classes[letter];
        if (letter === MISSING) return 'missing';
        return letter === consensus[column] ? 'match' : `variant ${classes[letter] ?? 'gap'}`;
    };
}

function familyBlocks(family, conservation, order, differing) {
    const { consensus } = family;
    const isNarrow = chartWidth() < 560;
    const margin = Math.min(isNarrow ? 12 : 24, Math.max(12, ...order.map(row => family.ids[row].length)));
    const ends = [0, consensus.length - 1].map(index => numberAt(family.columnNumbers, index));
    const digits = String(Math.max(...ends)).length;
    const width = RULER_STEP * Math.max(2, Math.floor((chartWidth() / 7.8 - margin - 2 * digits) / RULER_STEP));
    const label = (text, number = '') => html('span', { title: text },
        `${shorten(text.replace(/\s/g, ' '), margin).padEnd(margin)} ${String(number).padStart(digits)} `);
    const classAt = letterClasses(family, conservation);
    const counters = order.map(row => residueCounter(family.rows[row], family.letterNumbers[row]));
    const shownLetter = (row, column) =>
        differing && row[column] !== '-' && row[column].toUpperCase() === consensus[column] ? '·' : row[column];
    const rowLine = columns => (row, place) => {
        const letters = columns.map(column => shownLetter(family.rows[row], column)).join('');
        const [first, last] = counters[place](columns);
        const spans = coloured(letters, offset => letters[offset] === '·' ? 'match' : classAt(row, columns[offset]));
        return [label(family.ids[row], first), spans, ` ${last}\n`];
    };
    const step = width * Math.ceil(FAMILY_STEP_CELLS / width / Math.max(order.length, 10));
    return blocks((differing ?? consensus).length, width, step, (from, to) => {
        const columns = differing?.slice(from, to) ?? Array.from({ length: to - from }, (_, offset) => from + offset);
        const numbers = columns.map(column => numberAt(family.columnNumbers, column));
        const rulerLines = differing ? uprightNumbers(numbers) : columnRuler(numbers);
        const shares = columns.map(column => conservation.shareOf(column, column + 1));
        return html('pre', {},
            rulerLines.map((line, index) => [label(index ? '' : 'Column'), html('i', {}, line), '\n']),
            order.map(rowLine(columns)),
            label('Consensus'), html('b', {}, columns.map(column => consensus[column]).join('')), '\n',
            label('Conservation'), conservationTrack(shares, conservation.isNear));
    });
}

function familyRows(family, conservation) {
    const { isNear, differing } = conservation;
    const rows = html('div', {});
    const toggle = (name, isOn) => html('input', { type: 'checkbox', name, checked: isOn, change: () => draw(0) });
    const isMostlyAlike = isNear && family.consensus.length > LONG_FAMILY && differing.length > 0;
    const byTree = toggle('tree', family.tree ? '' : null);
    const differencesOnly = toggle('differences', isMostlyAlike ? '' : null);
    function draw(first) {
        const order = byTree.checked ? leafOrder(family.tree) : [...family.rows.keys()];
        const columns = differencesOnly.checked ? differing : null;
        const notice = columns && `The rows differ in ${count(columns.length, 'column')}, leaving out unknown letters `
            + "and end gaps. A dot is the consensus's letter.";
        rows.replaceChildren(
            html('p', {}, notice),
            html('div', { class: 'controls' }, pager(first, FAMILY_ROWS, order.length, draw)),
            familyBlocks(family, conservation, order.slice(first, first + FAMILY_ROWS), columns));
    }
    draw(0);
    const controls = html('div', { class: 'controls' },
        family.tree ? html('label', {}, byTree, " In the tree's order") : null,
        html('label', {}, differencesOnly, ' Differences only'));
    return [controls, legend(family), rows];
}

export function familySection(family) {
    const columns = family.consensus.length;
    const facts = [count(columns, 'column'), `Sum of pairs ${family.score}`, family.scoring, family.method];
    const conservation = conservationOf(family);
    const { isNear, shareOf } = conservation;
    const shape = { length: columns, isNear, numbering: family.columnNumbers };
    const meaning = isNear
        ? 'Conservation is the share of the rows that agree in a column. Red shows the lowest in each stretch.'
        : "Conservation is the share of the rows that have a column's commonest letter.";
    return html('section', { class: isNear ? 'near' : null },
        html('h2', {}, `Alignment of ${count(family.rows.length, 'sequence')}`),
        html('p', {}, facts.join(' · ')),
        columns ? shareChart('Conservation along the alignment', shape, shareOf) : null,
        html('p', {}, meaning, ' Unknown letters and end gaps do not count; grey is where most rows have no data.'),
        family.tree ? treeSection(family) : null,
        familyRows(family, conservation));
}
