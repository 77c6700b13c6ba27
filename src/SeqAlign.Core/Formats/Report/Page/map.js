// The map of a reference: its features, the depth of coverage and a bar for each sample. It can be zoomed.
import { MARK_WIDTH, arcBoxes, barKey, callsInView, middleOf, sampleBar } from './bars.js';
import { depthAt, rangeText } from './depth.js';
import { chartWidth, grouped, html, pager, picture, ruler, svg, svgText } from './elements.js';
import { LETTER_WIDTH, featureTrack } from './features.js';
import { proteinChangesOf } from './samples.js';

const ROOMY_BARS = 12;
const NAMED_BARS = 40;
const THIN_BARS = 500;
const DEPTH_HEIGHT = 36;
const NARROWEST_VIEW = 40;
const ZOOM = 4;
const POINTER_REACH = 5;

/** Each pixel has the lowest depth under it, so that no dip is lost. */
function depthTrack(steps, view, top) {
    const lowest = new Array(view.right - view.left).fill(Infinity);
    const shownSteps = steps.filter(({ first, last }) => view.shows([first, last]));
    for (const { first, last, depth } of shownSteps) {
        const end = Math.ceil(view.x(last + 1)) - view.left;
        for (let pixel = Math.floor(view.x(first)) - view.left; pixel < end; pixel++) {
            lowest[pixel] = Math.min(lowest[pixel], depth);
        }
    }
    const deepest = shownSteps.reduce((most, step) => Math.max(most, step.depth), 1);
    const bottom = top + DEPTH_HEIGHT;
    const heightOf = depth => depth && Math.max(1, DEPTH_HEIGHT * Math.min(depth / deepest, 1));
    const outline = lowest.map(depth => `V${(bottom - heightOf(depth)).toFixed(1)}h1`).join('');
    return [
        svg('path', { class: 'depth', d: `M${view.left} ${bottom}${outline}V${bottom}z` }),
        svg('path', { class: 'axis', d: `M${view.left} ${top}V${bottom}H${view.right}` }),
        svgText(view.left - 8, top + 8, 'end', grouped(deepest)),
        svgText(view.left - 8, top + DEPTH_HEIGHT / 2 + 4, 'end', 'Depth'),
        svgText(view.left - 8, bottom + 1, 'end', '0'),
    ];
}

/** A strip on the baseline, which cannot be taken for depth, with words where they fit. */
function holeMarks(holes, view, y) {
    const words = 'not covered';
    const wide = holes.map(([first, last]) => [view.x(first), view.x(last + 1)])
        .filter(([from, to]) => to - from > LETTER_WIDTH * words.length);
    return [
        svg('path', { class: 'uncovered', d: arcBoxes(holes, view, y - 2, 6, 3) }),
        wide.map(([from, to]) => svgText((from + to) / 2, y - 8, 'middle', words)),
    ];
}

function callText(call) {
    return [call.change.text, ...proteinChangesOf(call), ...call.isUncertain ? ['(uncertain)'] : []].join(' ');
}

export class ReferenceMap {
    constructor(reference, samples, steps) {
        Object.assign(this, { reference, samples, steps, first: 1, last: reference.length, firstBar: 0 });
        this.names = html('input', { type: 'checkbox', change: () => this.turnTo(0) });
        this.controls = html('div', { class: 'controls' });
        this.plot = html('div', {});
        this.readout = html('p', { class: 'readout' });
        this.element = html('div', { class: 'map' }, this.controls, this.plot, this.readout, barKey());
        this.draw();
    }

    get length() {
        return this.last - this.first + 1;
    }

    /** Brings a stretch into view, with some of its neighbourhood. */
    zoomTo(first, last) {
        this.show((first + last) / 2, Math.max(5 * NARROWEST_VIEW, 2 * (last - first)));
        this.element.scrollIntoView({ block: 'nearest' });
    }

    show(middle, wanted) {
        const length = Math.min(this.reference.length, Math.max(NARROWEST_VIEW, Math.round(wanted)));
        this.first = Math.max(1, Math.min(Math.round(middle - length / 2), this.reference.length - length + 1));
        this.last = this.first + length - 1;
        this.draw();
    }

    turnTo(firstBar) {
        this.firstBar = firstBar;
        this.draw();
    }

    view(bars, isThin) {
        const { reference, first, last, length } = this;
        const longestName = isThin ? 0 : Math.max(...bars.map(sample => sample.id.length));
        const left = Math.ceil(Math.max(60, Math.min(chartWidth() / 4, 190, LETTER_WIDTH * longestName + 26)));
        const right = chartWidth() - 30;
        const share = position => Math.max(0, Math.min(1, (position - first) / length));
        const x = position => Math.round(10 * (left + (right - left) * share(position))) / 10;
        return { reference, first, last, left, right, x, shows: ([start, end]) => start <= last && first <= end };
    }

    drawControls(pageSize) {
        const middle = (this.first + this.last + 1) / 2;
        const isWhole = this.length === this.reference.length;
        const button = (label, isPossible, to, length) =>
            html('button', { click: () => this.show(to, length), disabled: isPossible ? null : '' }, label);
        this.controls.replaceChildren(
            button('Zoom in', this.length > NARROWEST_VIEW, middle, this.length / ZOOM),
            button('Zoom out', !isWhole, middle, this.length * ZOOM),
            button('Left', this.first > 1, middle - this.length / 2, this.length),
            button('Right', this.last < this.reference.length, middle + this.length / 2, this.length),
            button('Whole', !isWhole, middle, this.reference.length),
            html('span', { class: 'shown' }, rangeText(this.first, this.last)),
            ...this.samples.length > NAMED_BARS ? [html('label', {}, this.names, ' Show names')] : [],
            ...this.samples.length > pageSize ? ['· Bars '] : [],
            ...pager(this.firstBar, pageSize, this.samples.length, to => this.turnTo(to)));
    }

    draw() {
        const isThin = this.samples.length > NAMED_BARS && !this.names.checked;
        const isRoomy = this.samples.length <= ROOMY_BARS;
        const pageSize = isThin ? THIN_BARS : NAMED_BARS;
        const bars = this.samples.slice(this.firstBar, this.firstBar + pageSize);
        const namedHeight = isRoomy ? 30 : 17;
        const rowHeight = isThin ? Math.max(2, Math.min(8, Math.floor(600 / bars.length))) : namedHeight;
        const view = this.view(bars, isThin);
        const features = featureTrack(view, 28);
        const depthTop = 34 + features.height;
        const barsTop = depthTop + DEPTH_HEIGHT + 8;
        const bottom = barsTop + bars.length * rowHeight;
        const holes = this.steps.filter(step => step.depth === 0).map(({ first, last }) => [first, last]);
        const style = { rowHeight, isThin, isRoomy };
        const drawing = picture(chartWidth(), bottom + 2, 'The samples along the reference',
            svg('path', { class: 'uncovered-band', d: arcBoxes(holes, view, 21, bottom - 21) }),
            ruler(this.length, offset => view.x(this.first + offset), 20, [this.first, 1]),
            features.shapes,
            depthTrack(this.steps, view, depthTop),
            holeMarks(holes, view, depthTop + DEPTH_HEIGHT),
            bars.map((sample, row) => sampleBar(sample, view, barsTop + row * rowHeight, style)));
        this.listen(drawing, view, y => bars[Math.floor((y - barsTop) / rowHeight)]);
        this.drawControls(pageSize);
        const changesOf = sample => callsInView(sample, view).filter(call => call.isSure).length;
        const isDense = sample => 2 * MARK_WIDTH * changesOf(sample) > view.right - view.left;
        const notices = [
            features.isPartial && 'Some features have no room for their arrow or name.',
            bars.some(isDense) && 'The marks run together, since each is wider than its change.',
        ].filter(Boolean);
        this.plot.replaceChildren(notices.length ? html('p', {}, `${notices.join(' ')} Zoom in.`) : '', drawing);
    }

    /** Pointing tells what is there, and a click zooms in on it. */
    listen(drawing, view, sampleAt) {
        const pointOf = event =>
            new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
        const positionAt = x => {
            const offset = Math.floor(this.length * (x - view.left) / (view.right - view.left));
            return this.first + Math.max(0, Math.min(offset, this.length - 1));
        };
        drawing.addEventListener('click', event => this.show(positionAt(pointOf(event).x), this.length / ZOOM));
        drawing.addEventListener('mousemove', event => {
            const { x, y } = pointOf(event);
            const position = positionAt(x);
            const sample = sampleAt(y);
            const isPointedAt = ({ change }) => Math.abs(middleOf(change, view) - x) <= POINTER_REACH
                || change.arcs.some(([first, last]) => first <= position && position <= last);
            const calls = sample ? callsInView(sample, view).filter(isPointedAt) : [];
            this.readout.textContent = [
                `Position ${grouped(position)}`,
                `depth ${grouped(depthAt(this.steps, position))}`,
                ...sample ? [`${sample.id}: ${sample.verdict}`] : [],
                ...calls.slice(0, 3).map(callText),
                ...calls.length > 3 ? ['…'] : [],
            ].join(' · ');
        });
    }
}
