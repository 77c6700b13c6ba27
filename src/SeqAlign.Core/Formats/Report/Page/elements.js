// The report's data, and the pieces that every section is drawn with. Users' text only ever becomes text nodes.

// Each alignment lists these, so the table leaves them out.
export const DETAILS = [
    'Similarity', 'Matches', 'Mismatches', 'Gaps', 'GapOpens', 'QueryLength', 'TargetLength', 'Mode', 'Scoring',
];
export const LABELS = new Map([
    ['QueryId', 'Query'],
    ['TargetId', 'Target'],
    ['QueryStart', 'Query range'],
    ['TargetStart', 'Target range'],
    ['EValue', 'E-value'],
    ['QueryCoverage', 'Query cover'],
    ['TargetCoverage', 'Target cover'],
    ['TargetDescription', 'Description'],
]);
export const RANGE_ENDS = new Map([['QueryStart', 'QueryEnd'], ['TargetStart', 'TargetEnd']]);

export const data = JSON.parse(document.getElementById('data').textContent);
export const columnIndex = new Map(data.columns.map((name, index) => [name, index]));

export function build(node, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
        if (typeof value === 'function') node.addEventListener(name, value);
        else if (value !== null) node.setAttribute(name, value);
    }
    for (const child of children.flat(Infinity)) if (child !== null) node.append(child);
    return node;
}

export function html(tag, attributes, ...children) {
    return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
    return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function picture(width, height, label, ...children) {
    return svg('svg', { viewBox: `0 0 ${width} ${height}`, width, height, role: 'img', 'aria-label': label }, children);
}

export function svgText(x, y, anchor, text) {
    return svg('text', { x, y, 'text-anchor': anchor }, text);
}

export function grouped(number) {
    return number.toLocaleString('en');
}

export function count(number, one, many = one + 's') {
    return `${grouped(number)} ${number === 1 ? one : many}`;
}

export function shorten(text, length) {
    return text.length > length ? text.slice(0, length - 1) + '…' : text;
}

export function cellOf(hit, name) {
    return hit.values[columnIndex.get(name)] ?? derivedCell(hit, name);
}

/** The columns that -Detailed would have added. */
function derivedCell(hit, name) {
    if (name === 'TargetDescription') return hit.titles?.[1] || null;
    if (name !== 'QueryCoverage' || !cellOf(hit, 'QueryStart') || !cellOf(hit, 'QueryLength')) return null;
    return (cellOf(hit, 'QueryEnd') - cellOf(hit, 'QueryStart') + 1) / cellOf(hit, 'QueryLength');
}

export function shown(hit, name) {
    const value = cellOf(hit, name);
    if (typeof value !== 'number') return String(value ?? '');
    if (/^(Identity|Similarity|(Query|Target)Coverage)$/.test(name)) return (100 * value).toFixed(1) + '%';
    if (columnIndex.has(RANGE_ENDS.get(name))) return `${value}–${cellOf(hit, RANGE_ENDS.get(name))}`;
    if (name === 'Score' || name === 'Distance' || Number.isInteger(value)) return String(value);
    if (Math.abs(value) < 0.001) return value.toExponential(1);
    return Math.abs(value) < 10 ? String(Number(value.toPrecision(3))) : value.toFixed(1);
}

/** A span for each run of letters of one class. */
export function coloured(letters, classAt) {
    const spans = [];
    for (let start = 0, end = 0; start < letters.length; start = end) {
        while (end < letters.length && classAt(end) === classAt(start)) end++;
        spans.push(html('span', { class: classAt(start) ?? null }, letters.slice(start, end)));
    }
    return spans;
}

/** Blocks of columns in steps that grow, since a page with millions of letters would stall. */
export function blocks(length, width, step, drawBlock) {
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

export function pager(first, size, total, goTo) {
    if (total <= size) return [];
    const button = (label, to, isPossible) =>
        html('button', { click: () => goTo(to), disabled: isPossible ? null : '' }, label);
    return [
        `${grouped(first + 1)}–${grouped(Math.min(first + size, total))} of ${grouped(total)}`,
        button('Previous', first - size, first > 0),
        button('Next', first + size, first + size < total),
    ];
}

/** Round numbers from low to high, no more than asked for. */
export function roundNumbers(low, high, most) {
    const length = high - low + 1;
    const magnitude = 10 ** Math.floor(Math.log10(Math.max(length / most, 1)));
    const step = [1, 2, 5, 10].map(factor => factor * magnitude).find(size => length / size <= most);
    const numbers = [];
    for (let number = step * Math.ceil(low / step); number <= high; number += step) numbers.push(number);
    return numbers;
}

/** A ruler of so many places, with its ends and round ticks. Their numbers go from the first by a step of 1 or -1. */
export function ruler(length, x, y, [first, step] = [1, 1]) {
    const last = first + step * (length - 1);
    const xOf = number => x(step * (number - first) + 0.5);
    const labelWidth = 7 * grouped(Math.max(first, last)).length + 6;
    const isClear = number => [first, last].every(end => Math.abs(xOf(number) - xOf(end)) >= labelWidth);
    const mostTicks = Math.max(2, Math.floor((x(length) - x(0)) / 80));
    const between = roundNumbers(Math.min(first, last), Math.max(first, last), mostTicks).filter(isClear);
    const drawTick = number => [
        svg('path', { class: 'axis', d: `M${xOf(number)} ${y}v-4` }),
        svgText(xOf(number), y - 7, 'middle', grouped(number)),
    ];
    return svg('g', { class: 'ruler' },
        svg('path', { class: 'axis', d: `M${x(0)} ${y}H${x(length)}` }), [first, ...between, last].map(drawTick));
}

/** Bars of percentages as one shape, in a box 100 high with a unit of width for each bar. */
export function barShape(percents, name = 'bar') {
    return svg('path', { class: name, d: `M0 100${percents.map(percent => `V${100 - percent}h1`).join('')}V100z` });
}

/**
 * Shares of agreement in that box, each a percent and whether data are scarce there. Without data, the percent is
 * null. Among near-identical sequences it is the shortfall that is coloured, and the smallest still shows.
 */
export function shareShapes(shares, isNear, floor = 0) {
    const leastShortfall = 8;
    const heightOf = ({ percent }) => {
        const height = 100 * ((percent ?? 100) - floor) / (100 - floor);
        return Math.round(isNear && height < 100 ? Math.min(height, 100 - leastShortfall) : height);
    };
    const heights = shares.map(heightOf);
    const shortfall = `M0 0${heights.map(height => `V${100 - height}h1`).join('')}V0z`;
    return [
        barShape(heights, isNear ? 'agreed' : 'bar'),
        barShape(shares.map(({ isScarce }, bar) => isScarce ? heights[bar] : 0), 'scarce'),
        isNear ? svg('path', { class: 'shortfall', d: shortfall }) : null,
    ];
}

/** A chart of shares along an alignment's columns, with a bar for each stretch of them. */
export function shareChart(label, { length, mostBars = length, isNear, numbering }, shareOf) {
    const left = 44;
    const top = 26;
    const width = chartWidth() - left - 30;
    const height = 60;
    const bars = Math.min(length, isNear ? Math.floor(width / 2) : width, mostBars);
    const startOf = bar => Math.floor(bar * length / bars);
    const shares = Array.from({ length: bars }, (_, bar) => shareOf(startOf(bar), startOf(bar + 1)));
    const lowest = Math.min(...shares.map(({ percent }) => percent ?? 100));
    const floor = isNear ? [90, 75, 50, 0].find(percent => percent <= lowest) : 0;
    const transform = `translate(${left} ${top}) scale(${width / bars} ${height / 100})`;
    return picture(left + width + 30, top + height + 4, label,
        ruler(length, position => left + width * position / length, 20, numbering),
        svgText(left - 6, top + 8, 'end', '100%'),
        svgText(left - 6, top + height, 'end', `${floor}%`),
        svg('g', { transform }, shareShapes(shares, isNear, floor)));
}

/** Charts are drawn for the window, since one that is scaled down to a phone cannot be read. */
export function chartWidth() {
    return Math.max(300, Math.min(1040, document.documentElement.clientWidth - 60));
}

/** One of several items at a time, with a list to choose from. */
export function oneOf(items, noun, nameOf, draw) {
    const section = html('div', {});
    const options = items.map((item, index) => html('option', {}, `${index + 1}: ${shorten(nameOf(item), 40)}`));
    const choice = html('select', { 'aria-label': noun, change: () => show() }, options);
    const show = () => section.replaceChildren(draw(items[choice.selectedIndex]));
    show();
    const controls = html('div', { class: 'controls' }, `${noun} `, choice, `of ${items.length}`);
    return html('div', {}, items.length > 1 ? controls : null, section);
}
