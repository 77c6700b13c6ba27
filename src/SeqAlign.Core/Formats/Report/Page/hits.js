// Many pairs: a table to sort and filter, and a map of the hits along each query.
import {
    DETAILS, LABELS, RANGE_ENDS, cellOf, chartWidth, columnIndex, count, data, html, pager, picture, ruler, shorten,
    shown, svg, svgText,
} from './elements.js';
import { pairArticle } from './pair.js';

const PAGE_SIZE = 25;
const MAP_HITS = 25;
const SUMMARY_VALUES = 5;

// A list of every read of a run would be slow to draw and no use; the filter narrows it.
const LISTED_QUERIES = 1000;
const IDENTITY_BANDS = [
    { least: 0.9, colour: '#123f7a', label: '90–100%' },
    { least: 0.7, colour: '#2f78c4', label: '70–90%' },
    { least: 0.4, colour: '#7db4e0', label: '40–70%' },
    { least: 0, colour: '#e8a15c', label: 'under 40%' },
];

// What tells a good hit from a poor one comes first, so that nothing pushes it out of view.
const FIRST_COLUMNS = ['QueryId', 'TargetId', 'EValue', 'Score', 'Distance', 'Identity', 'QueryCoverage'];
export const collator = new Intl.Collator('en', { numeric: true });

function hitMap(hits, open) {
    const left = chartWidth() < 560 ? 100 : 190;
    const top = 28;
    const width = chartWidth() - left - 30;
    const rowHeight = 13;
    const length = hits.reduce((longest, hit) => Math.max(longest, cellOf(hit, 'QueryLength')), 1);
    const x = position => left + width * position / length;
    const bars = hits.slice(0, MAP_HITS).map((hit, row) => {
        const from = x(cellOf(hit, 'QueryStart') - 1);
        const to = x(cellOf(hit, 'QueryEnd'));
        const y = top + row * rowHeight;
        const fill = IDENTITY_BANDS.find(({ least }) => cellOf(hit, 'Identity') >= least)?.colour ?? 'gray';
        const tip = `${shown(hit, 'TargetId')}: query ${shown(hit, 'QueryStart')}, `
            + `score ${shown(hit, 'Score')}, identity ${shown(hit, 'Identity')}`;
        return svg('g', { class: 'link', click: () => open(hit) },
            svg('title', {}, tip),
            svgText(left - 8, y + 8, 'end', shorten(shown(hit, 'TargetId'), Math.floor(left / 8))),
            svg('rect', { x: from, y, width: Math.max(to - from, 2), height: 8, rx: 2, fill }));
    });
    const height = top + bars.length * rowHeight;
    const key = IDENTITY_BANDS.map(({ colour, label }) =>
        html('span', { class: 'key', style: `border-left: 14px solid ${colour}` }, label));
    const notice = `The first ${MAP_HITS} of ${count(hits.length, 'hit')}, in the table's order.`;
    return [
        picture(left + width + 30, height, 'Where the hits lie along the query', ruler(length, x, 20), bars),
        html('p', {}, 'Identity: ', key, hits.length > MAP_HITS ? notice : null),
    ];
}

function tableColumns(hits) {
    const hidden = new Set([...RANGE_ENDS].filter(([start]) => columnIndex.has(start)).map(([, end]) => end));
    if (hits.every(hit => hit.rows)) DETAILS.forEach(name => hidden.add(name));
    if (hits.every(hit => cellOf(hit, 'Strand') === 'Forward')) hidden.add('Strand');
    const isOfOneQuery = hits.length > 1 && hits.every(hit => cellOf(hit, 'QueryId') === cellOf(hits[0], 'QueryId'));
    if (isOfOneQuery && hits[0].rows) hidden.add('QueryId');
    const present = names => names.filter(name => hits.some(hit => cellOf(hit, name) !== null));
    const names = new Set(present([...FIRST_COLUMNS, 'TargetDescription']).concat(data.columns));
    return [...names].filter(name => !hidden.has(name))
        .map(name => ({ name, isNumber: hits.some(hit => typeof cellOf(hit, name) === 'number') }));
}

function classOf(name, isNumber) {
    if (isNumber) return 'number';
    return name.endsWith('Id') ? 'id' : null;
}

/** Empty cells come last in either direction. */
function compareBy(name, direction) {
    return (one, other) => {
        const a = cellOf(one, name);
        const b = cellOf(other, name);
        if (a === null || b === null) return (a === null) - (b === null);
        return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(a, b));
    };
}

export class HitList {
    constructor(hits) {
        this.all = this.hits = hits;
        this.columns = tableColumns(hits);
        this.first = 0;
        this.filter = '';
        this.order = null;
        this.query = null;
        this.map = html('section', {});
        this.pages = html('span', { class: 'controls' });
        this.body = html('tbody', {});
        this.alignments = html('section', {});
        this.headers = this.columns.map(column => this.header(column));
        const search = html('input', {
            type: 'search',
            placeholder: 'Filter by id or text',
            'aria-label': 'Filter',
            input: () => this.select(search.value),
        });
        const table = html('table', {}, html('thead', {}, html('tr', {}, this.headers)), this.body);
        this.element = html('div', {},
            html('p', {}, this.summary()),
            this.map,
            html('h2', {}, 'Results'),
            html('div', { class: 'controls' }, search, this.pages),
            html('div', { class: 'scroll' }, table),
            this.alignments);
        this.select('');
    }

    header(column) {
        return html('th', { scope: 'col', class: column.isNumber ? 'number' : null, click: () => this.sortBy(column) },
            html('button', {}, LABELS.get(column.name) ?? column.name));
    }

    row(hit) {
        const open = () => this.open(hit);
        const link = { class: 'link', tabindex: 0, click: open, keydown: event => event.key === 'Enter' && open() };
        const cell = ({ name, isNumber }) =>
            html('td', { class: classOf(name, isNumber), title: String(cellOf(hit, name) ?? '') }, shown(hit, name));
        return html('tr', hit.rows ? link : {}, this.columns.map(cell));
    }

    summary() {
        const distinct = name => [...new Set(this.all.map(hit => cellOf(hit, name)))].filter(value => value !== null);
        const [targets, letters] = data.searched ?? [];
        return [
            count(this.all.length, 'result'),
            count(distinct('QueryId').length, 'query', 'queries'),
            count(distinct('TargetId').length, 'target'),
            ...targets > 1 ? [`searched ${count(targets, 'sequence')} of ${count(letters, 'letter')} in all`] : [],
            ...distinct('Mode').slice(0, SUMMARY_VALUES),
            ...distinct('Scoring').slice(0, SUMMARY_VALUES),
        ].filter(Boolean).join(' · ');
    }

    sortBy(column) {
        const firstDirection = column.isNumber && !/Value$|Start$|^Distance$/.test(column.name) ? -1 : 1;
        const direction = this.order?.column === column ? -this.order.direction : firstDirection;
        this.order = { column, direction };
        const sorted = this.headers[this.columns.indexOf(column)];
        this.headers.forEach(header => header.removeAttribute('aria-sort'));
        sorted.setAttribute('aria-sort', direction > 0 ? 'ascending' : 'descending');
        this.select(this.filter);
    }

    select(filter) {
        this.filter = filter.trim().toLowerCase();
        const fits = value => typeof value === 'string' && value.toLowerCase().includes(this.filter);
        const hasFit = hit => this.columns.some(({ name }) => fits(cellOf(hit, name))) || hit.titles?.some(fits);
        this.hits = this.all.filter(hit => !this.filter || hasFit(hit));
        if (this.order) this.hits.sort(compareBy(this.order.column.name, this.order.direction));
        this.drawMap();
        this.drawPage(0);
    }

    drawMap() {
        const placed = this.hits.filter(hit => cellOf(hit, 'QueryStart') !== null && cellOf(hit, 'QueryLength') > 0);
        const queries = [...new Set(placed.map(hit => shown(hit, 'QueryId')))];
        const chosen = queries.includes(this.query) ? this.query : queries[0];
        const options = [...new Set([...queries.slice(0, LISTED_QUERIES), chosen])]
            .map(id => html('option', { value: id, selected: id === chosen ? '' : null }, shorten(id ?? '', 60)));
        const change = () => {
            this.query = choice.value;
            draw();
        };
        const choice = html('select', { 'aria-label': 'Query', change }, options);
        const plot = html('div', {});
        const draw = () => {
            const ofQuery = placed.filter(hit => shown(hit, 'QueryId') === choice.value);
            plot.replaceChildren(...hitMap(ofQuery, hit => this.open(hit)));
        };
        draw();
        const subject = queries.length > 1 ? choice : chosen;
        this.map.replaceChildren(...queries.length ? [html('h2', {}, 'Hits along ', subject), plot] : []);
    }

    drawPage(first) {
        this.first = first;
        const page = this.hits.slice(first, first + PAGE_SIZE);
        const controls = page.length
            ? pager(first, PAGE_SIZE, this.hits.length, to => this.drawPage(to))
            : ['Nothing fits the filter.'];
        this.pages.replaceChildren(...controls);
        this.body.replaceChildren(...page.map(hit => this.row(hit)));
        this.drawAlignments(page);
    }

    drawAlignments(page) {
        const isAlone = page.length === 1;
        this.articles = new Map(page.filter(hit => hit.rows).map(hit => [hit, pairArticle(hit, isAlone)]));
        const section = [html('h2', {}, 'Alignments'), ...this.articles.values()];
        this.alignments.replaceChildren(...this.articles.size ? section : []);
    }

    open(hit) {
        const first = PAGE_SIZE * Math.floor(this.hits.indexOf(hit) / PAGE_SIZE);
        if (first !== this.first) this.drawPage(first);
        this.articles.get(hit)?.scrollIntoView();
    }
}
