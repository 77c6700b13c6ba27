'use strict';
// Draws the report from its JSON. Users' text only ever becomes text nodes, never markup.

const PAGE_SIZE = 25;
const MAP_HITS = 25;
const PAIR_WIDTH = 60;
const PAIR_STEP = 20 * PAIR_WIDTH;
const LONG_PAIR = 200;
const FAMILY_WIDTH = 100;
const FAMILY_ROWS = 200;
const FAMILY_STEP_CELLS = 40000;
const PATH_POINTS = 1000;
const LONGEST_TITLE = 500;
const SUMMARY_VALUES = 5;

// A list of every read of a run would be slow to draw and no use; the filter narrows it.
const LISTED_QUERIES = 1000;

// Each alignment lists these, so the table leaves them out.
const DETAILS = [
    'Similarity', 'Matches', 'Mismatches', 'Gaps', 'GapOpens', 'QueryLength', 'TargetLength', 'Mode', 'Scoring',
];
const LABELS = new Map([
    ['QueryId', 'Query'],
    ['TargetId', 'Target'],
    ['QueryStart', 'Query range'],
    ['TargetStart', 'Target range'],
    ['EValue', 'E-value'],
]);
const RANGE_ENDS = new Map([['QueryStart', 'QueryEnd'], ['TargetStart', 'TargetEnd']]);
const MARK_CLASSES = { '|': 'match', ':': 'similar', '.': 'different', ' ': 'gap' };
const IDENTITY_BANDS = [
    { least: 0.9, colour: '#123f7a', label: '90–100%' },
    { least: 0.7, colour: '#2f78c4', label: '70–90%' },
    { least: 0.4, colour: '#7db4e0', label: '40–70%' },
    { least: 0, colour: '#e8a15c', label: 'under 40%' },
];
const BASE_CLASSES = classesOf({ polar: 'A', hydrophobic: 'C', glycine: 'G', positive: 'TU' });
const RESIDUE_CLASSES = classesOf({
    hydrophobic: 'AILMFWV',
    positive: 'KR',
    negative: 'DE',
    polar: 'NQST',
    glycine: 'G',
    proline: 'P',
    aromatic: 'HY',
    cysteine: 'C',
});

const data = JSON.parse(document.getElementById('data').textContent);
const columnIndex = new Map(data.columns.map((name, index) => [name, index]));
const collator = new Intl.Collator('en', { numeric: true });

// Elements and text

function build(node, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
        if (typeof value === 'function') node.addEventListener(name, value);
        else if (value !== null) node.setAttribute(name, value);
    }
    for (const child of children.flat(Infinity)) if (child !== null) node.append(child);
    return node;
}

function html(tag, attributes, ...children) {
    return build(document.createElement(tag), attributes, children);
}

function svg(tag, attributes, ...children) {
    return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function picture(width, height, label, ...children) {
    return svg('svg', { viewBox: `0 0 ${width} ${height}`, width, height, role: 'img', 'aria-label': label }, children);
}

function svgText(x, y, anchor, text) {
    return svg('text', { x, y, 'text-anchor': anchor }, text);
}

function classesOf(groups) {
    const inBothCases = letters => [...letters, ...letters.toLowerCase()];
    return Object.fromEntries(
        Object.entries(groups).flatMap(([name, letters]) => inBothCases(letters).map(letter => [letter, name])));
}

function grouped(number) {
    return number.toLocaleString('en');
}

function count(number, one, many = one + 's') {
    return `${grouped(number)} ${number === 1 ? one : many}`;
}

function shorten(text, length) {
    return text.length > length ? text.slice(0, length - 1) + '…' : text;
}

function cellOf(hit, name) {
    return hit.values[columnIndex.get(name)] ?? null;
}

function shown(hit, name) {
    const value = cellOf(hit, name);
    if (typeof value !== 'number') return String(value ?? '');
    if (name === 'Identity' || name === 'Similarity') return (100 * value).toFixed(1) + '%';
    if (columnIndex.has(RANGE_ENDS.get(name))) return `${value}–${cellOf(hit, RANGE_ENDS.get(name))}`;
    if (name === 'Score' || name === 'Distance' || Number.isInteger(value)) return String(value);
    if (Math.abs(value) < 0.001) return value.toExponential(1);
    return Math.abs(value) < 10 ? String(Number(value.toPrecision(3))) : value.toFixed(1);
}

/** A span for each run of letters of one class. */
function coloured(letters, classAt) {
    const spans = [];
    for (let start = 0, end = 0; start < letters.length; start = end) {
        while (end < letters.length && classAt(end) === classAt(start)) end++;
        spans.push(html('span', { class: classAt(start) ?? null }, letters.slice(start, end)));
    }
    return spans;
}

/** Blocks of columns in steps that grow, since a page with millions of letters would stall. */
function blocks(length, width, step, drawBlock) {
    const drawn = html('div', {});
    const more = html('button', { class: 'more', click: drawStep });
    let done = 0;
    function drawStep() {
        const grownStep = Math.max(step, Math.min(3 * done, 10 * step));
        const end = Math.min(done + grownStep, length);
        for (; done < end; done += width) drawn.append(drawBlock(done, Math.min(done + width, length)));
        more.textContent = `Show more (${count(length - done, 'column')} left)`;
        more.hidden = done >= length;
    }
    drawStep();
    return html('div', { class: 'blocks' }, drawn, more);
}

function pager(first, size, total, goTo) {
    if (total <= size) return [];
    const button = (label, to, isPossible) =>
        html('button', { click: () => goTo(to), disabled: isPossible ? null : '' }, label);
    return [
        `${grouped(first + 1)}–${grouped(Math.min(first + size, total))} of ${grouped(total)}`,
        button('Previous', first - size, first > 0),
        button('Next', first + size, first + size < total),
    ];
}

/** A ruler of the positions 1 to length, with round ticks. */
function ruler(length, x, y) {
    const magnitude = 10 ** Math.floor(Math.log10(Math.max(length / 10, 1)));
    const step = [1, 2, 5, 10].map(factor => factor * magnitude).find(size => length / size <= 10);
    const ticks = [1];
    for (let tick = step; tick < length - step / 2; tick += step) if (tick > 1) ticks.push(tick);
    const drawTick = tick => [
        svg('path', { class: 'axis', d: `M${x(tick - 0.5)} ${y}v-4` }),
        svgText(x(tick - 0.5), y - 7, 'middle', grouped(tick)),
    ];
    return [svg('path', { class: 'axis', d: `M${x(0)} ${y}H${x(length)}` }), [...ticks, length].map(drawTick)];
}

// One pair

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

/** Evenly spaced points of an alignment's path, across the target and down the query: a list for each lap of a circle. */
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

function pathPlot(hit) {
    const left = 70;
    const top = 10;
    const size = 220;
    const queryLength = cellOf(hit, 'QueryLength');
    const targetLength = cellOf(hit, 'TargetLength');
    const x = across => (left + size * across / targetLength).toFixed(1);
    const y = down => (top + size * down / queryLength).toFixed(1);
    const pointsOf = lap => lap.map(({ across, down }) => `${x(across - 0.5)},${y(down - 0.5)}`).join(' ');
    const beside = left - 5;
    const below = top + size + 14;
    return picture(left + size + 4, top + size + 20, 'The path of the alignment',
        svg('rect', { class: 'axis', x: left, y: top, width: size, height: size }),
        pathLaps(hit).map(lap => svg('polyline', { class: 'path', points: pointsOf(lap) })),
        svgText(beside, top + 9, 'end', '1'),
        svgText(beside, top + size / 2, 'end', 'Query'),
        svgText(beside, top + size, 'end', grouped(queryLength)),
        svgText(left, below, 'start', '1'),
        svgText(left + size / 2, below, 'middle', 'Target'),
        svgText(left + size, below, 'end', grouped(targetLength)));
}

function pairArticle(hit) {
    const length = hit.rows[0].length;
    const facts = ['Score', 'Distance', 'EValue', 'Identity', 'Strand', 'Frame', ...DETAILS]
        .filter(name => cellOf(hit, name) !== null)
        .map(name => `${LABELS.get(name) ?? name}\u00A0${shown(hit, name)}`);
    const sides = ['Query', 'Target'];
    const titles = (hit.titles ?? []).map((title, side) =>
        title ? html('p', {}, `${sides[side]}: ${shorten(title, LONGEST_TITLE)}`) : null);
    const canPlot = length >= LONG_PAIR && cellOf(hit, 'QueryLength') > 0 && cellOf(hit, 'TargetLength') > 0;
    const plot = canPlot ? pathPlot(hit) : null;
    return html('article', {},
        html('h3', {}, `${shown(hit, 'QueryId')} against ${shown(hit, 'TargetId')}`),
        titles,
        html('p', {}, facts.join(' · ')),
        length ? html('div', { class: 'beside' }, pairBlocks(hit), plot) : html('p', {}, 'No letters are aligned.'));
}

// Many pairs

function hitMap(hits, open) {
    const left = 190;
    const top = 28;
    const width = 850;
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
            svgText(left - 8, y + 8, 'end', shorten(shown(hit, 'TargetId'), 23)),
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
    return data.columns.filter(name => !hidden.has(name))
        .map(name => ({ name, isNumber: hits.some(hit => typeof cellOf(hit, name) === 'number') }));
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

class HitList {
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
            html('td', { class: isNumber ? 'number' : null, title: String(cellOf(hit, name) ?? '') }, shown(hit, name));
        return html('tr', hit.rows ? link : {}, this.columns.map(cell));
    }

    summary() {
        const distinct = name => [...new Set(this.all.map(hit => cellOf(hit, name)))].filter(value => value !== null);
        return [
            count(this.all.length, 'result'),
            count(distinct('QueryId').length, 'query', 'queries'),
            count(distinct('TargetId').length, 'target'),
            ...distinct('Mode').slice(0, SUMMARY_VALUES),
            ...distinct('Scoring').slice(0, SUMMARY_VALUES),
        ].join(' · ');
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
        this.articles = new Map(page.filter(hit => hit.rows).map(hit => [hit, pairArticle(hit)]));
        const key = Object.values(MARK_CLASSES).map(name => html('span', { class: `key ${name}` }, name));
        const section = [html('h2', {}, 'Alignments'), html('p', {}, key), ...this.articles.values()];
        this.alignments.replaceChildren(...this.articles.size ? section : []);
    }

    open(hit) {
        const first = PAGE_SIZE * Math.floor(this.hits.indexOf(hit) / PAGE_SIZE);
        if (first !== this.first) this.drawPage(first);
        this.articles.get(hit)?.scrollIntoView();
    }
}

// A multiple alignment

/** Bars of percentages as one shape, in a box 100 high with a unit of width for each bar. */
function barShape(percents) {
    return svg('path', { class: 'bar', d: `M0 100${percents.map(percent => `V${100 - percent}h1`).join('')}V100z` });
}

function conservationPlot(percents) {
    const left = 44;
    const top = 26;
    const width = 996;
    const height = 60;
    const bins = Math.min(percents.length, width);
    const startOf = bin => Math.floor(bin * percents.length / bins);
    const means = Array.from({ length: bins }, (_, bin) => {
        const part = percents.slice(startOf(bin), startOf(bin + 1));
        return Math.round(part.reduce((sum, percent) => sum + percent) / part.length);
    });
    return picture(left + width + 30, top + height + 4, 'Conservation along the alignment',
        ruler(percents.length, position => left + width * position / percents.length, 20),
        svgText(left - 6, top + 8, 'end', '100%'),
        svgText(left - 6, top + height, 'end', '0'),
        svg('g', { transform: `translate(${left} ${top}) scale(${width / bins} ${height / 100})` }, barShape(means)));
}

/** Bars as wide as the letters above them. */
function conservationTrack(percents, columns) {
    const box = { viewBox: `0 0 ${columns} 100`, preserveAspectRatio: 'none', style: `width: ${columns}ch` };
    return svg('svg', { class: 'track', ...box }, barShape(percents));
}

function familyBlocks(family, first) {
    const rows = family.rows.slice(first, first + FAMILY_ROWS);
    const ids = family.ids.slice(first, first + FAMILY_ROWS);
    const margin = Math.min(24, Math.max(12, ...ids.map(id => id.length)));
    const label = text => html('span', { title: text }, shorten(text.replace(/\s/g, ' '), margin).padEnd(margin + 1));
    const classes = family.isNucleotide ? BASE_CLASSES : RESIDUE_CLASSES;
    const step = FAMILY_WIDTH * Math.ceil(FAMILY_STEP_CELLS / FAMILY_WIDTH / Math.max(rows.length, 10));
    const letters = (row, from, to) => coloured(row.slice(from, to), offset => classes[row[from + offset]]);
    return blocks(family.consensus.length, FAMILY_WIDTH, step, (from, to) => html('pre', {},
        label('Column'), String(from + 1).padEnd(to - from), ` ${to}\n`,
        rows.map((row, index) => [label(ids[index]), letters(row, from, to), '\n']),
        label('Consensus'), html('b', {}, family.consensus.slice(from, to)), '\n',
        label('Conservation'), conservationTrack(family.conservation.slice(from, to), to - from)));
}

function familySection(family) {
    const rows = html('div', {});
    const drawRows = first => rows.replaceChildren(
        html('div', { class: 'controls' }, pager(first, FAMILY_ROWS, family.rows.length, drawRows)),
        familyBlocks(family, first));
    drawRows(0);
    const columns = family.consensus.length;
    const facts = [count(columns, 'column'), `Sum of pairs ${family.score}`, family.scoring, family.method];
    return html('section', {},
        html('h2', {}, `Alignment of ${count(family.rows.length, 'sequence')}`),
        html('p', {}, facts.join(' · ')),
        columns ? conservationPlot(family.conservation) : null,
        html('p', {}, "Conservation is the share of the rows that have a column's commonest letter."),
        rows);
}

function familyChoice(families, chosen, choose) {
    const options = families.map((family, index) => html('option', { selected: index === chosen ? '' : null },
        `${index + 1}: ${shorten(family.ids[0] ?? '', 40)}`));
    const change = event => choose(event.target.selectedIndex);
    return ['Alignment ', html('select', { 'aria-label': 'Alignment', change }, options), `of ${families.length}`];
}

function familyList(families) {
    const list = html('div', {});
    const draw = index => list.replaceChildren(
        html('div', { class: 'controls' }, families.length > 1 ? familyChoice(families, index, draw) : null),
        familySection(families[index]));
    draw(0);
    return list;
}

function incompleteWarning(leftOut) {
    const text = `This report is incomplete: it had no room for ${count(leftOut, 'more result')}.`;
    return html('p', { class: 'warning' }, text);
}

const hits = data.items.filter(item => item.values);
const families = data.items.filter(item => item.ids);
build(document.getElementById('report'), {}, [
    data.leftOut ? incompleteWarning(data.leftOut) : null,
    data.items.length ? null : html('p', {}, 'There are no results.'),
    hits.length ? new HitList(hits).element : null,
    families.length ? familyList(families) : null]);
