// The filled table of a pair, as textbooks draw it. Pointing at a cell shows the sums that made it.
import { html } from './elements.js';

const ARROWS = ['↖', '↑', '←'];
const STEP_CLASSES = ['from-diagonal', 'from-above', 'from-left'];
const GAP_STEPS = [null, 'a query letter against a gap', 'a target letter against a gap'];

function plain(number) {
    return String(Number(number.toFixed(6))).replace('-', '−');
}

function stepName(table, row, column, step, [fromRow, fromColumn, , stepBefore]) {
    if (step === 0) return `${table.query[row - 1]} against ${table.target[column - 1]}`;
    const length = row - fromRow + column - fromColumn;
    if (length > 1) return `a gap of ${length}`;
    if (table.hasLinearGaps) return GAP_STEPS[step];
    return `${GAP_STEPS[step]}, which ${stepBefore === step ? 'goes on' : 'opens'}`;
}

function sumLine(table, row, column, cell, step) {
    const sum = cell.sums[step];
    const [, , before, , total] = sum;
    const change = total - before;
    const arithmetic = `${plain(before)} ${change < 0 ? '−' : '+'} ${plain(Math.abs(change))} = ${plain(total)}`;
    return html('li', { class: cell.arrows.includes(step) ? 'best' : null },
        html('span', { class: `key ${STEP_CLASSES[step]}` }, ARROWS[step]),
        `${arithmetic} for ${stepName(table, row, column, step, sum)}`);
}

function explanation(table, row, column, cell) {
    const score = cell.score === undefined ? 'no path ends here' : `the best is ${plain(cell.score)}`;
    const start = html('li', { class: cell.score === 0 ? 'best' : null }, '0 for starting here');
    return [
        html('h3', {}, `Row ${row}, column ${column}: ${score}`),
        html('ul', {},
            cell.sums.map((sum, step) => sum && sumLine(table, row, column, cell, step)),
            cell.mayStart ? start : null),
    ];
}

function cellGrid(table, sums) {
    const width = table.target.length + 1;
    const point = index => {
        const cell = table.cells[index];
        for (const marked of grid.querySelectorAll('[data-mark]')) marked.removeAttribute('data-mark');
        boxes[index].dataset.mark = 'pointed';
        cell.sums.forEach((sum, step) => {
            if (sum) boxes[sum[0] * width + sum[1]].dataset.mark = STEP_CLASSES[step];
        });
        sums.replaceChildren(...explanation(table, Math.floor(index / width), index % width, cell));
    };
    const pointing = index => ({ tabindex: 0, mouseenter: () => point(index), focus: () => point(index) });
    const boxes = table.cells.map((cell, index) => html('td',
        { class: cell.isOnPath ? 'on-path' : null, ...pointing(index) },
        html('small', {}, cell.arrows.map(step => ARROWS[step])),
        cell.score === undefined ? '·' : plain(cell.score)));
    const heading = scope => letter => html('th', { scope }, letter);
    const rows = ['', ...table.query].map((letter, row) =>
        html('tr', {}, heading('row')(letter), boxes.slice(row * width, (row + 1) * width)));
    const grid = html('table', { class: 'cells' }, html('tr', {}, ['', '', ...table.target].map(heading('col'))), rows);
    point(table.cells.findLastIndex(cell => cell.isOnPath));
    return grid;
}

export function tableSection(table) {
    const sums = html('div', { class: 'sums', 'aria-live': 'polite' });
    const strand = table.strand === 'Reverse' ? ', reverse strand' : '';
    const facts = [`Score ${plain(table.score)}`, `Optimal alignments ${table.optimalCount}`];
    const affine = ' Going on with a gap costs less than opening one. A sum for a gap may therefore start from a lower '
        + 'score than the neighbouring cell shows: that of its best path that already ends in the gap.';
    return html('section', {},
        html('h2', {}, `${table.queryId} (down${strand}) against ${table.targetId} (across)`),
        html('p', {}, [table.mode, table.scoring, ...facts].join(' · ')),
        html('p', {},
            'Each cell holds the best score of an alignment that ends there, and its arrows show where that comes '
            + 'from. One optimal path is shaded. Point at a cell to see its sums.',
            table.hasLinearGaps ? null : affine),
        sums,
        html('div', { class: 'scroll' }, cellGrid(table, sums)));
}
