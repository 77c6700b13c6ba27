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

// Each alignment lists these, so the table leaves them out.
const DETAILS = ['Similarity', 'Matches', 'Mismatches', 'Gaps', 'GapOpens', 'QueryLength', 'TargetLength', 'Mode', 'Scoring'];
const LABELS = new Map([['QueryId', 'Query'], ['TargetId', 'Target'], ['QueryStart', 'Query range'], ['TargetStart', 'Target range'], ['EValue', 'E-value']]);
const RANGE_ENDS = new Map([['QueryStart', 'QueryEnd'], ['TargetStart', 'TargetEnd']]);
const MARK_CLASSES = { '|': 'match', ':': 'similar', '.': 'different', ' ': 'gap' };
const IDENTITY_COLOURS = [[0.9, '#123f7a', '90–100%'], [0.7, '#2f78c4', '70–90%'], [0.4, '#7db4e0', '40–70%'], [0, '#e8a15c', 'under 40%']];
const BASE_CLASSES = classesOf({ polar: 'A', hydrophobic: 'C', glycine: 'G', positive: 'TU' });
const RESIDUE_CLASSES = classesOf({ hydrophobic: 'AILMFWV', positive: 'KR', negative: 'DE', polar: 'NQST', glycine: 'G', proline: 'P', aromatic: 'HY', cysteine: 'C' });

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

function classesOf(groups) {
    return Object.fromEntries(Object.entries(groups).flatMap(([name, letters]) => [...letters + letters.toLowerCase()].map(letter => [letter, name])));
}

function count(number, one, many = one + 's') {
    return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}

function shorten(text, length) {
    return text.length > length ? text.slice(0, length - 1) + '…' : text;
}

function valueOf(hit, name) {
    return hit.values[columnIndex.get(name)] ?? null;
}

function shown(hit, name) {
    const value = valueOf(hit, name);
    if (typeof value !== 'number') return String(value ?? '');
    if (name === 'Identity' || name === 'Similarity') return (100 * value).toFixed(1) + '%';
    if (columnIndex.has(RANGE_ENDS.get(name))) return `${value}–${valueOf(hit, RANGE_ENDS.get(name))}`;
    if (name === 'Score' || name === 'Distance' || Number.isInteger(value)) return String(value);
    return Math.abs(value) < 0.001 ? value.toExponential(1) : Math.abs(value) < 10 ? String(Number(value.toPrecision(3))) : value.toFixed(1);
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
        for (const end = Math.min(done + Math.max(step, Math.min(3 * done, 10 * step)), length); done < end; done += width) drawn.append(drawBlock(done, Math.min(done + width, length)));
        more.textContent = `Show more (${count(length - done, 'column')} left)`;
        more.hidden = done >= length;
    }
    drawStep();
    return html('div', { class: 'blocks' }, drawn, more);
}

function pager(first, size, total, goTo) {
    const button = (label, to, isPossible) => html('button', { click: () => goTo(to), disabled: isPossible ? null : '' }, label);
    return total <= size ? [] : [
        `${(first + 1).toLocaleString('en')}–${Math.min(first + size, total).toLocaleString('en')} of ${total.toLocaleString('en')}`,
        button('Previous', first - size, first > 0), button('Next', first + size, first + size < total)];
}

/** A ruler of the positions 1 to length, with round ticks. */
function ruler(length, x, y) {
    const magnitude = 10 ** Math.floor(Math.log10(Math.max(length / 10, 1)));
    const step = [1, 2, 5, 10].map(factor => factor * magnitude).find(size => length / size <= 10);
    const ticks = [1];
    for (let tick = step; tick < length - step / 2; tick += step) if (tick > 1) ticks.push(tick);
    return [svg('path', { class: 'axis', d: `M${x(0)} ${y}H${x(length)}` }), [...ticks, length].map(tick => [
        svg('path', { class: 'axis', d: `M${x(tick - 0.5)} ${y}v-4` }),
        svg('text', { x: x(tick - 0.5), y: y - 7, 'text-anchor': 'middle' }, tick.toLocaleString('en'))])];
}

// One pair

function pairBlocks(hit) {
    const [query, marks, target] = hit.rows;
    const isReverse = valueOf(hit, 'Strand') === 'Reverse';
    const digits = String(Math.max(valueOf(hit, 'QueryEnd'), valueOf(hit, 'TargetEnd'))).length;
    const numbered = (label, row, next, direction) => (from, to) => {
        const letters = row.slice(from, to);
        const used = letters.replaceAll('-', '').length;
        const [first, last] = used ? [next, next + direction * (used - 1)] : ['', ''];
        next += direction * used;
        return [`${label} ${String(first).padStart(digits)} `, coloured(letters, offset => MARK_CLASSES[marks[from + offset]]), ` ${last}\n`];
    };
    const queryLine = numbered('Query ', query, valueOf(hit, isReverse ? 'QueryEnd' : 'QueryStart') ?? 1, isReverse ? -1 : 1);
    const targetLine = numbered('Target', target, valueOf(hit, 'TargetStart') ?? 1, 1);
    return blocks(query.length, PAIR_WIDTH, PAIR_STEP, (from, to) =>
        html('pre', {}, queryLine(from, to), ' '.repeat(digits + 8) + marks.slice(from, to) + '\n', targetLine(from, to)));
}

function pathPlot(hit) {
    const [query, , target] = hit.rows;
    const [left, top, size] = [70, 10, 220];
    const [queryLength, targetLength] = [valueOf(hit, 'QueryLength'), valueOf(hit, 'TargetLength')];
    const isReverse = valueOf(hit, 'Strand') === 'Reverse';
    let down = isReverse ? valueOf(hit, 'QueryEnd') : (valueOf(hit, 'QueryStart') ?? 1) - 1;
    let across = (valueOf(hit, 'TargetStart') ?? 1) - 1;
    const point = () => `${(left + size * across / targetLength).toFixed(1)},${(top + size * down / queryLength).toFixed(1)}`;
    const points = [point()];
    const stride = Math.ceil(query.length / 1000);
    for (let column = 0; column < query.length; column++) {
        if (query[column] !== '-') down += isReverse ? -1 : 1;
        if (target[column] !== '-') across++;
        if (column % stride === 0 || column === query.length - 1) points.push(point());
    }
    const label = (x, y, anchor, text) => svg('text', { x, y, 'text-anchor': anchor }, text.toLocaleString('en'));
    return picture(left + size + 4, top + size + 20, 'The path of the alignment',
        svg('rect', { class: 'axis', x: left, y: top, width: size, height: size }), svg('polyline', { class: 'path', points: points.join(' ') }),
        label(left - 5, top + 9, 'end', 1), label(left - 5, top + size / 2, 'end', 'Query'), label(left - 5, top + size, 'end', queryLength),
        label(left, top + size + 14, 'start', 1), label(left + size / 2, top + size + 14, 'middle', 'Target'), label(left + size, top + size + 14, 'end', targetLength));
}

function pairArticle(hit) {
    const length = hit.rows[0].length;
    const facts = ['Score', 'Distance', 'EValue', 'Identity', 'Strand', ...DETAILS].filter(name => valueOf(hit, name) !== null);
    const canPlot = length >= LONG_PAIR && valueOf(hit, 'QueryLength') > 0 && valueOf(hit, 'TargetLength') > 0;
    return html('article', {},
        html('h3', {}, `${shown(hit, 'QueryId')} against ${shown(hit, 'TargetId')}`),
        (hit.titles ?? []).map((title, side) => title ? html('p', {}, `${side ? 'Target' : 'Query'}: ${shorten(title, 500)}`) : null),
        html('p', {}, facts.map(name => `${LABELS.get(name) ?? name}\u00A0${shown(hit, name)}`).join(' · ')),
        length ? html('div', { class: 'beside' }, pairBlocks(hit), canPlot ? pathPlot(hit) : null) : html('p', {}, 'No letters are aligned.'));
}

// Many pairs

function hitMap(hits, open) {
    const [left, width, rowHeight, top] = [190, 850, 13, 28];
    const length = hits.reduce((longest, hit) => Math.max(longest, valueOf(hit, 'QueryLength')), 1);
    const x = position => left + width * position / length;
    const bars = hits.slice(0, MAP_HITS).map((hit, row) => {
        const [from, to, y] = [x(valueOf(hit, 'QueryStart') - 1), x(valueOf(hit, 'QueryEnd')), top + row * rowHeight];
        const fill = IDENTITY_COLOURS.find(([least]) => valueOf(hit, 'Identity') >= least)?.[1] ?? 'gray';
        return svg('g', { class: 'link', click: () => open(hit) },
            svg('title', {}, `${shown(hit, 'TargetId')}: query ${shown(hit, 'QueryStart')}, score ${shown(hit, 'Score')}, identity ${shown(hit, 'Identity')}`),
            svg('text', { x: left - 8, y: y + 8, 'text-anchor': 'end' }, shorten(shown(hit, 'TargetId'), 23)),
            svg('rect', { x: from, y, width: Math.max(to - from, 2), height: 8, rx: 2, fill }));
    });
    return [
        picture(left + width + 30, top + bars.length * rowHeight, 'Where the hits lie along the query', ruler(length, x, 20), bars),
        html('p', {}, 'Identity: ', IDENTITY_COLOURS.map(([, colour, label]) => html('span', { class: 'key', style: `border-left: 14px solid ${colour}` }, label)),
            hits.length > MAP_HITS ? `The first ${MAP_HITS} of ${count(hits.length, 'hit')}, in the table's order.` : null)];
}

function tableColumns(hits) {
    const hidden = new Set([...RANGE_ENDS].filter(([start]) => columnIndex.has(start)).map(([, end]) => end));
    if (hits.every(hit => hit.rows)) DETAILS.forEach(name => hidden.add(name));
    if (hits.every(hit => valueOf(hit, 'Strand') === 'Forward')) hidden.add('Strand');
    return data.columns.filter(name => !hidden.has(name))
        .map(name => ({ name, isNumber: hits.some(hit => typeof valueOf(hit, name) === 'number') }));
}

/** Empty cells come last in either direction. */
function compareBy(name, direction) {
    return (one, other) => {
        const [a, b] = [valueOf(one, name), valueOf(other, name)];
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
        this.headers = this.columns.map(column => html('th', { scope: 'col', class: column.isNumber ? 'number' : null, click: () => this.sortBy(column) },
            html('button', {}, LABELS.get(column.name) ?? column.name)));
        const search = html('input', { type: 'search', placeholder: 'Filter by id or text', 'aria-label': 'Filter', input: () => this.select(search.value) });
        this.element = html('div', {}, html('p', {}, this.summary()), this.map, html('h2', {}, 'Results'), html('div', { class: 'controls' }, search, this.pages),
            html('div', { class: 'scroll' }, html('table', {}, html('thead', {}, html('tr', {}, this.headers)), this.body)), this.alignments);
        this.select('');
    }

    summary() {
        const distinct = name => [...new Set(this.all.map(hit => valueOf(hit, name)))].filter(value => value !== null);
        return [count(this.all.length, 'result'), count(distinct('QueryId').length, 'query', 'queries'), count(distinct('TargetId').length, 'target'),
            ...distinct('Mode').slice(0, 5), ...distinct('Scoring').slice(0, 5)].join(' · ');
    }

    sortBy(column) {
        const firstDirection = column.isNumber && !/Value$|Start$|^Distance$/.test(column.name) ? -1 : 1;
        this.order = { column, direction: this.order?.column === column ? -this.order.direction : firstDirection };
        this.headers.forEach(header => header.removeAttribute('aria-sort'));
        this.headers[this.columns.indexOf(column)].setAttribute('aria-sort', this.order.direction > 0 ? 'ascending' : 'descending');
        this.select(this.filter);
    }

    select(filter) {
        this.filter = filter.trim().toLowerCase();
        const fits = value => typeof value === 'string' && value.toLowerCase().includes(this.filter);
        this.hits = this.all.filter(hit => !this.filter || this.columns.some(({ name }) => fits(valueOf(hit, name))) || hit.titles?.some(fits));
        if (this.order) this.hits.sort(compareBy(this.order.column.name, this.order.direction));
        this.drawMap();
        this.drawPage(0);
    }

    drawMap() {
        const placed = this.hits.filter(hit => valueOf(hit, 'QueryStart') !== null && valueOf(hit, 'QueryLength') > 0);
        const queries = [...new Set(placed.map(hit => shown(hit, 'QueryId')))];
        const chosen = queries.includes(this.query) ? this.query : queries[0];

        // A list of every read of a run would be slow to draw and no use; the filter narrows it.
        const choice = html('select', { 'aria-label': 'Query', change: () => { this.query = choice.value; draw(); } },
            [...new Set([...queries.slice(0, 1000), chosen])].map(id => html('option', { value: id, selected: id === chosen ? '' : null }, shorten(id ?? '', 60))));
        const plot = html('div', {});
        const draw = () => plot.replaceChildren(...hitMap(placed.filter(hit => shown(hit, 'QueryId') === choice.value), hit => this.open(hit)));
        draw();
        this.map.replaceChildren(...queries.length ? [html('h2', {}, 'Hits along ', queries.length > 1 ? choice : chosen), plot] : []);
    }

    drawPage(first) {
        this.first = first;
        const page = this.hits.slice(first, first + PAGE_SIZE);
        this.pages.replaceChildren(...page.length ? pager(first, PAGE_SIZE, this.hits.length, to => this.drawPage(to)) : ['Nothing fits the filter.']);
        this.body.replaceChildren(...page.map(hit => html('tr',
            hit.rows ? { class: 'link', tabindex: 0, click: () => this.open(hit), keydown: event => event.key === 'Enter' && this.open(hit) } : {},
            this.columns.map(({ name, isNumber }) => html('td', { class: isNumber ? 'number' : null, title: String(valueOf(hit, name) ?? '') }, shown(hit, name))))));
        this.articles = new Map(page.filter(hit => hit.rows).map(hit => [hit, pairArticle(hit)]));
        const key = html('p', {}, Object.values(MARK_CLASSES).map(name => html('span', { class: `key ${name}` }, name)));
        this.alignments.replaceChildren(...this.articles.size ? [html('h2', {}, 'Alignments'), key, ...this.articles.values()] : []);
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
    const [left, width, top, height] = [44, 996, 26, 60];
    const bins = Math.min(percents.length, width);
    const means = Array.from({ length: bins }, (_, bin) => {
        const part = percents.slice(Math.floor(bin * percents.length / bins), Math.floor((bin + 1) * percents.length / bins));
        return Math.round(part.reduce((sum, percent) => sum + percent) / part.length);
    });
    return picture(left + width + 30, top + height + 4, 'Conservation along the alignment',
        ruler(percents.length, position => left + width * position / percents.length, 20),
        svg('text', { x: left - 6, y: top + 8, 'text-anchor': 'end' }, '100%'), svg('text', { x: left - 6, y: top + height, 'text-anchor': 'end' }, '0'),
        svg('g', { transform: `translate(${left} ${top}) scale(${width / bins} ${height / 100})` }, barShape(means)));
}

function familyBlocks(family, first) {
    const rows = family.rows.slice(first, first + FAMILY_ROWS);
    const ids = family.ids.slice(first, first + FAMILY_ROWS);
    const margin = Math.min(24, Math.max(12, ...ids.map(id => id.length)));
    const label = text => html('span', { title: text }, shorten(text.replace(/\s/g, ' '), margin).padEnd(margin + 1));
    const classes = family.isNucleotide ? BASE_CLASSES : RESIDUE_CLASSES;
    const step = FAMILY_WIDTH * Math.ceil(FAMILY_STEP_CELLS / FAMILY_WIDTH / Math.max(rows.length, 10));
    return blocks(family.consensus.length, FAMILY_WIDTH, step, (from, to) => html('pre', {},
        label('Column'), String(from + 1).padEnd(to - from), ` ${to}\n`,
        rows.map((row, index) => [label(ids[index]), coloured(row.slice(from, to), offset => classes[row[from + offset]]), '\n']),
        label('Consensus'), html('b', {}, family.consensus.slice(from, to)), '\n', label('Conservation'),
        svg('svg', { class: 'track', viewBox: `0 0 ${to - from} 100`, preserveAspectRatio: 'none', style: `width: ${to - from}ch` }, barShape(family.conservation.slice(from, to)))));
}

function familySection(family) {
    const rows = html('div', {});
    const drawRows = first => rows.replaceChildren(html('div', { class: 'controls' }, pager(first, FAMILY_ROWS, family.rows.length, drawRows)), familyBlocks(family, first));
    drawRows(0);
    return html('section', {},
        html('h2', {}, `Alignment of ${count(family.rows.length, 'sequence')}`),
        html('p', {}, [count(family.consensus.length, 'column'), `Sum of pairs ${family.score}`, family.scoring, family.method].join(' · ')),
        family.consensus.length ? conservationPlot(family.conservation) : null,
        html('p', {}, "Conservation is the share of the rows that have a column's commonest letter."), rows);
}

function familyList(families) {
    const list = html('div', {});
    const draw = index => list.replaceChildren(html('div', { class: 'controls' }, families.length > 1 ? ['Alignment ',
        html('select', { 'aria-label': 'Alignment', change: event => draw(event.target.selectedIndex) },
            families.map((family, at) => html('option', { selected: at === index ? '' : null }, `${at + 1}: ${shorten(family.ids[0] ?? '', 40)}`))),
        `of ${families.length}`] : null), familySection(families[index]));
    draw(0);
    return list;
}

const hits = data.items.filter(item => item.values);
const families = data.items.filter(item => item.ids);
build(document.getElementById('report'), {}, [
    data.leftOut ? html('p', { class: 'warning' }, `This report is incomplete: it had no room for ${count(data.leftOut, 'more result')}.`) : null,
    data.items.length ? null : html('p', {}, 'There are no results.'),
    hits.length ? new HitList(hits).element : null,
    families.length ? familyList(families) : null]);
