// The Sanger trace around each difference, on the reference's strand, under the letters of both sequences.
import { effectWords, typeText } from './changes.js';
import { chartWidth, count, grouped, html, pager, picture, svg, svgText } from './elements.js';
import { plainLetters } from './missing.js';

const TRACES_PAGE = 12;
const TRACE_LEFT = 62;
const TRACE_LINES = { loss: 11, cut: 14, facing: 26, read: 42, quality: 55, top: 60, bottom: 140 };

function channelLines({ channels }, x, [first, last]) {
    const { top, bottom } = TRACE_LINES;
    return channels.map((encoded, channel) => {
        const point = (level, offset) => `${x(first + offset)},${(bottom - (bottom - top) * level / 255).toFixed(1)}`;
        const levels = Array.from(atob(encoded).slice(first, last + 1), sign => sign.charCodeAt(0));
        return svg('polyline', { class: `dye-${'ACGT'[channel]}`, points: levels.map(point).join(' ') });
    });
}

function baseLabels({ bases, facing, quality, peaks }, x) {
    return [...bases].map((base, index) => {
        const at = (y, style, text) =>
            svg('text', { class: style, x: x(peaks[index]), y, 'text-anchor': 'middle' }, text);
        const style = plainLetters(facing[index], true) === base ? 'base' : 'base differs';
        return [
            at(TRACE_LINES.facing, `${style} facing`, facing[index]),
            at(TRACE_LINES.read, `${style} read dye-${'ACGT'.includes(base) ? base : 'none'}`, base),
            quality ? at(TRACE_LINES.quality, 'quality', String(quality[index])) : null,
        ];
    });
}

/** The peaks keep their spacing, since that shows a missed call. So what the read lacks is written over a cut. */
function tracePicture(trace) {
    const { peaks, marked: [from, to], losses } = trace;
    const width = Math.min(500, chartWidth());
    const margin = Math.ceil((Math.max(...peaks) - Math.min(...peaks)) / peaks.length * 0.7) + 1;
    const reach = [Math.max(0, Math.min(...peaks) - margin), Math.max(...peaks) + margin];
    const scale = (width - TRACE_LEFT) / (reach[1] - reach[0]);
    const x = sample => Number((TRACE_LEFT + scale * (sample - reach[0])).toFixed(1));
    const edge = index => x(((peaks[index - 1] ?? reach[0]) + (peaks[index] ?? reach[1])) / 2);
    const spotWidth = Math.max(edge(to) - edge(from), 8);
    const spotLeft = (edge(from) + edge(to) - spotWidth) / 2;
    const { cut, bottom } = TRACE_LINES;
    const drawLoss = ([index, length, letters]) => [
        svg('path', { class: 'cut', d: `M${edge(index)} ${cut}V${bottom}` }),
        svg('text', { class: 'loss', x: edge(index), y: TRACE_LINES.loss, 'text-anchor': 'middle' },
            `−${length > letters.length ? count(length, 'base') : letters}`),
    ];
    return picture(width, bottom + 2, 'The trace around the difference',
        svg('rect', { class: 'spot', x: spotLeft, y: cut, width: spotWidth, height: bottom - cut }),
        svgText(0, TRACE_LINES.facing, 'start', 'Reference'),
        svgText(0, TRACE_LINES.read, 'start', 'Read'),
        trace.quality ? svgText(0, TRACE_LINES.quality, 'start', 'Quality') : null,
        channelLines(trace, x, reach),
        baseLabels(trace, x),
        losses.map(drawLoss));
}

function traceFigure({ sample, call }) {
    const { change, trace, quality } = call;
    const effects = call.effects.map(([feature, effect, protein]) =>
        [feature, protein, effectWords(effect).toLowerCase()].filter(Boolean).join(' '));
    const isCut = change.gained > trace.marked[1] - trace.marked[0];
    const facts = [
        sample.id,
        `${change.gained ? 'base' : 'beside base'} ${grouped(trace.position)}`,
        sample.isReverse && 'reverse read, turned',
        quality !== null && `quality ${quality}`,
        isCut && `the start of this ${typeText(change).toLowerCase()}`,
    ];
    const remarks = [call.isUncertain && 'uncertain', ...effects].filter(Boolean);
    return html('figure', { class: call.isSure ? null : 'doubted' },
        html('figcaption', {},
            html('b', {}, change.text), remarks.map(remark => ` · ${remark}`),
            html('p', {}, facts.filter(Boolean).join(' · '))),
        tracePicture(trace));
}

/** In the reference's order, so that the reads of one place are neighbours. Null where no sample has a trace. */
export function traceSection(samples) {
    const reads = samples.filter(sample => sample.hasTrace);
    const all = reads.flatMap(sample => sample.calls.map(call => ({ sample, call })));
    if (!all.length) return null;
    const drawn = all.filter(({ call }) => call.trace).sort((a, b) => a.call.change.position - b.call.change.position);
    const sure = drawn.filter(({ call }) => call.isSure);
    const doubted = drawn.length - sure.length;
    const content = html('div', {});
    const withDoubted = html('input', { type: 'checkbox', checked: sure.length ? null : '', change: () => draw(0) });
    function draw(first) {
        const chosen = withDoubted.checked ? drawn : sure;
        content.replaceChildren(
            html('div', { class: 'traces' }, chosen.slice(first, first + TRACES_PAGE).map(traceFigure)),
            html('div', { class: 'controls' }, pager(first, TRACES_PAGE, chosen.length, draw)));
    }
    draw(0);
    const notice = `The report had no room for the traces of ${count(all.length - drawn.length, 'difference')} in its `
        + 'last reads. Export fewer reads to see those.';
    const choice = html('label', {}, withDoubted, ` Add ${count(doubted, 'uncertain or unknown place')}`);
    return html('section', {},
        html('h2', {}, 'Traces'),
        all.length > drawn.length ? html('p', { class: 'warning' }, notice) : null,
        doubted ? html('div', { class: 'controls' }, choice) : null,
        content);
}
