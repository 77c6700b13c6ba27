// A multiple alignment: its conservation, its tree and its rows.
import { barShape, blocks, chartWidth, coloured, count, html, pager, shareChart, shorten, svg } from './elements.js';
import { leafOrder, treeSection } from './tree.js';

const FAMILY_ROWS = 200;
const FAMILY_STEP_CELLS = 40000;
const RULER_STEP = 10;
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
function conservationTrack(percents, columns) {
    const box = { viewBox: `0 0 ${columns} 100`, preserveAspectRatio: 'none', style: `width: ${columns}ch` };
    return svg('svg', { class: 'track', ...box }, barShape(percents));
}

function legend({ isNucleotide }) {
    const keys = Object.entries(isNucleotide ? BASE_GROUPS : RESIDUE_GROUPS).map(([name, letters]) =>
        html('span', { class: `key ${name}` }, isNucleotide ? [...letters].join(' ') : `${letters} ${name}`));
    return html('p', { class: 'legend' }, keys);
}

/** The columns in which rows differ. Unknown letters and the gaps at a row's ends are missing data. */
function differingColumns({ rows, consensus, isNucleotide }) {
    const unknown = isNucleotide ? 'N' : 'X';
    const seen = new Uint8Array(consensus.length);
    const differs = new Uint8Array(consensus.length);
    for (const text of rows) {
        const row = isNucleotide ? text.toUpperCase().replaceAll('U', 'T') : text.toUpperCase();
        let end = row.length;
        while (row[end - 1] === '-') end--;
        for (let column = Math.max(row.search(/[^-]/), 0); column < end; column++) {
            if (row[column] === unknown) continue;
            seen[column] ||= row.charCodeAt(column);
            if (seen[column] !== row.charCodeAt(column)) differs[column] = 1;
        }
    }
    return [...differs.keys()].filter(column => differs[column]);
}

/** A number over every tenth column, and a line of ticks. */
function columnRuler(columns) {
    let numbers = '';
    columns.forEach((column, place) => {
        if ((column + 1) % RULER_STEP === 0) numbers += String(column + 1).padStart(place + 1 - numbers.length);
    });
    const tickOf = column => ({ 0: '|', 5: ':' })[(column + 1) % RULER_STEP] ?? '.';
    return [numbers, columns.map(tickOf).join('')];
}

/** Columns that are not neighbours each have their number, written downwards. */
function uprightNumbers(columns) {
    const digits = String(columns.at(-1) + 1).length;
    const numbers = columns.map(column => String(column + 1).padStart(digits));
    return Array.from({ length: digits }, (_, digit) => numbers.map(number => number[digit]).join(''));
}

/** Gives a row's first and last residue number in each block. Blocks must be asked for in order. */
function residueCounter(row) {
    let column = 0;
    let residues = 0;
    const countUpTo = end => {
        for (; column < end; column++) if (row[column] !== '-') residues++;
        return residues;
    };
    return columns => {
        const held = columns.filter(index => row[index] !== '-');
        return held.length ? [countUpTo(held[0] + 1), countUpTo(held.at(-1) + 1)] : ['', ''];
    };
}

function familyBlocks(family, order, differing) {
    const { consensus } = family;
    const isNarrow = chartWidth() < 560;
    const margin = Math.min(isNarrow ? 12 : 24, Math.max(12, ...order.map(row => family.ids[row].length)));
    const digits = String(consensus.length).length;
    const width = RULER_STEP * Math.max(2, Math.floor((chartWidth() / 7.8 - margin - 2 * digits) / RULER_STEP));
    const label = (text, number = '') => html('span', { title: text },
        `${shorten(text.replace(/\s/g, ' '), margin).padEnd(margin)} ${String(number).padStart(digits)} `);
    const classes = classesOf(family.isNucleotide ? BASE_GROUPS : RESIDUE_GROUPS);
    const counters = order.map(row => residueCounter(family.rows[row]));
    const shownLetter = (row, column) =>
        differing && row[column] !== '-' && row[column].toUpperCase() === consensus[column] ? '·' : row[column];
    const rowLine = columns => (row, place) => {
        const letters = columns.map(column => shownLetter(family.rows[row], column)).join('');
        const [first, last] = counters[place](columns);
        return [label(family.ids[row], first), coloured(letters, offset => classes[letters[offset]]), ` ${last}\n`];
    };
    const step = width * Math.ceil(FAMILY_STEP_CELLS / width / Math.max(order.length, 10));
    return blocks((differing ?? consensus).length, width, step, (from, to) => {
        const columns = differing?.slice(from, to) ?? Array.from({ length: to - from }, (_, offset) => from + offset);
        const rulerLines = differing ? uprightNumbers(columns) : columnRuler(columns);
        return html('pre', {},
            rulerLines.map((line, index) => [label(index ? '' : 'Column'), html('i', {}, line), '\n']),
            order.map(rowLine(columns)),
            label('Consensus'), html('b', {}, columns.map(column => consensus[column]).join('')), '\n',
            label('Conservation'), conservationTrack(columns.map(column => family.conservation[column]), to - from));
    });
}

function familyRows(family) {
    const rows = html('div', {});
    const toggle = (name, isOn) => html('input', { type: 'checkbox', name, checked: isOn, change: () => draw(0) });
    const byTree = toggle('tree', family.tree ? '' : null);
    const differencesOnly = toggle('differences', null);
    let differing = null;
    function draw(first) {
        const order = byTree.checked ? leafOrder(family.tree) : [...family.rows.keys()];
        const columns = differencesOnly.checked ? differing ??= differingColumns(family) : null;
        const notice = columns && `The rows differ in ${count(columns.length, 'column')}, leaving out unknown letters `
            + "and end gaps. A dot is the consensus's letter.";
        rows.replaceChildren(
            html('p', {}, notice),
            html('div', { class: 'controls' }, pager(first, FAMILY_ROWS, order.length, draw)),
            familyBlocks(family, order.slice(first, first + FAMILY_ROWS), columns));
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
    const meanOf = (from, to) => family.conservation.slice(from, to).reduce((sum, one) => sum + one) / (to - from);
    return html('section', {},
        html('h2', {}, `Alignment of ${count(family.rows.length, 'sequence')}`),
        html('p', {}, facts.join(' · ')),
        columns ? shareChart('Conservation along the alignment', columns, columns, meanOf) : null,
        html('p', {}, "Conservation is the share of the rows that have a column's commonest letter."),
        family.tree ? treeSection(family) : null,
        familyRows(family));
}
