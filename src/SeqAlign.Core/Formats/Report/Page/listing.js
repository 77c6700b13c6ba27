// A table that is sorted by its headings and drawn a page at a time.
import { grouped, html, pager } from './elements.js';
import { collator } from './hits.js';

/** Empty cells come last in either direction. */
function sortedRows(rows, { text, key = text }, direction) {
    const compare = ([a], [b]) => {
        if (a === '' || b === '') return (a === '') - (b === '');
        return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(a, b));
    };
    return rows.map(row => [key(row) ?? '', row]).sort(compare).map(([, row]) => row);
}

/** A column has a label and a text for each row. It may have a style, a tip, a key to sort by and its own drawing. */
export function listing(columns, rows, pageSize, attributesOf = () => ({})) {
    const body = html('tbody', {});
    const pages = html('div', { class: 'controls' });
    let ordered = rows;
    const cell = (row, { style = null, text, draw = text, tip = style === 'id' ? text : null }) =>
        html('td', { class: style, title: tip?.(row) ?? null }, draw(row));
    const drawRow = row => html('tr', attributesOf(row), columns.map(column => cell(row, column)));
    const drawPage = first => {
        pages.replaceChildren(...pager(first, pageSize, rows.length, drawPage));
        body.replaceChildren(...ordered.slice(first, first + pageSize).map(drawRow));
    };
    const sortBy = (column, heading) => {
        const isAscending = heading.ariaSort ? heading.ariaSort === 'descending' : !column.isHighestFirst;
        headings.forEach(other => other.removeAttribute('aria-sort'));
        heading.setAttribute('aria-sort', isAscending ? 'ascending' : 'descending');
        ordered = sortedRows(rows, column, isAscending ? 1 : -1);
        drawPage(0);
    };
    const headings = columns.map((column, index) => html('th',
        { scope: 'col', class: column.style ?? null, click: () => sortBy(column, headings[index]) },
        html('button', {}, column.label)));
    drawPage(0);
    const table = html('table', { class: 'listing' }, html('thead', {}, html('tr', {}, headings)), body);
    return html('div', {}, html('div', { class: 'scroll' }, table), pages);
}

/** Makes a row act on a click or on Enter. */
export function linkTo(action, style = '') {
    return { class: `link ${style}`, tabindex: 0, click: action, keydown: event => event.key === 'Enter' && action() };
}

/** The first few of a list, and how many more there are. */
export function firstOf(texts, most, separator = ', ') {
    const more = texts.length > most ? [`and ${grouped(texts.length - most)} more`] : [];
    return [...texts.slice(0, most), ...more].join(separator);
}

export function searchBox(placeholder, select) {
    const input = event => select(event.target.value.trim().toLowerCase());
    return html('input', { type: 'search', placeholder, 'aria-label': placeholder, input });
}
