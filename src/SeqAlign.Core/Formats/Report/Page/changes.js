// The table of a reference's changes, each with its gene, its effect and the samples that have it.
import { depthAt } from './depth.js';
import { count, grouped, html, shorten } from './elements.js';
import { firstOf, linkTo, listing, searchBox } from './listing.js';

const CHANGES_PAGE = 15;
const LISTED_EFFECTS = 4;
const LISTED_SAMPLES = 2;

/** Each distinct change in the reference's order, with the calls of it that are sure and those that are not. */
function gatherChanges(samples) {
    const rows = new Map();
    for (const sample of samples) {
        for (const call of sample.calls.filter(({ change }) => change.type !== 'Unknown')) {
            if (!rows.has(call.change)) rows.set(call.change, { change: call.change, sure: [], uncertain: [] });
            rows.get(call.change)[call.isSure ? 'sure' : 'uncertain'].push({ sample, call });
        }
    }
    return [...rows.values()].sort((a, b) => a.change.position - b.change.position);
}

function carriersOf(row) {
    return row.sure.length ? row.sure : row.uncertain;
}

/** A line for each gene. Other changes in the codon or frame can alter the effect, so one that varies has counts. */
function effectLines(row) {
    const tally = new Map();
    for (const { call } of carriersOf(row)) tally.set(call.effects, (tally.get(call.effects) ?? 0) + 1);
    const lines = new Map();
    for (const [effects, samples] of tally) {
        for (const [feature, effect, protein] of effects) {
            const key = JSON.stringify([feature, effect, protein]);
            lines.set(key, { feature, effect, protein, samples: samples + (lines.get(key)?.samples ?? 0) });
        }
    }
    return [...lines.values()].sort((a, b) => b.samples - a.samples);
}

export function effectWords(effect) {
    return effect.replace(/\B[A-Z]/g, letter => ` ${letter.toLowerCase()}`).replace(/^(Non|In) /, '$1-');
}

export function typeText({ type, lost, gained }) {
    const length = Math.max(lost, gained);
    return length > 1 ? `${type} of ${grouped(length)}` : type;
}

/** Those that cover the place, and any that have the change at the very edge of what they cover. */
function samplesThere(row, steps) {
    const { position } = row.change;
    const misses = ({ sample }) => !sample.covered.some(([first, last]) => first <= position && position <= last);
    return depthAt(steps, position) + row.sure.filter(misses).length;
}

function changeColumns(rows, steps, hasSeveralSamples) {
    const linesOf = row => row.lines ??= effectLines(row);
    const effectColumn = (label, textOf) => ({
        label,
        style: 'lines',
        text: row => firstOf(linesOf(row).map(line => textOf(line, row)), LISTED_EFFECTS, '\n'),
    });
    const share = (line, row) => line.samples < carriersOf(row).length ? ` (in ${grouped(line.samples)})` : '';
    const numberColumn = (label, key, text = row => key(row) === '' ? '' : grouped(key(row))) =>
        ({ label, style: 'number', isHighestFirst: true, key, text });
    const qualityOf = row => carriersOf(row).reduce((best, { call }) => Math.max(best, call.quality ?? -1), -1);
    const carriers = row => `${grouped(row.sure.length)} of ${grouped(samplesThere(row, steps))}`;
    const names = row => firstOf(carriersOf(row).map(({ sample }) => shorten(sample.id, 30)), LISTED_SAMPLES);
    return [
        { ...numberColumn('Position', row => row.change.position), isHighestFirst: false },
        { label: 'Change', style: 'id', text: row => row.change.text },
        { label: 'Type', text: row => typeText(row.change) },
        effectColumn('Gene or feature', line => line.feature),
        effectColumn('Effect', (line, row) => effectWords(line.effect) + share(line, row)),
        effectColumn('Protein', line => line.protein),
        numberColumn('Best quality', row => qualityOf(row) < 0 ? '' : qualityOf(row)),
        hasSeveralSamples && numberColumn('Samples', row => row.sure.length, carriers),
        numberColumn('Uncertain in', row => row.uncertain.length || ''),
        hasSeveralSamples && { label: 'Found in', style: 'wrap', text: names },
    ].filter(column => column && rows.some(row => column.text(row).trim() !== ''));
}

function changeFits(row, filter) {
    const words = ({ feature, effect, protein }) => `${feature}:${protein} ${effect} ${effectWords(effect)}`;
    row.words ??= [row.change.text, row.change.type, ...effectLines(row).map(words)].join('\n').toLowerCase();
    return row.words.includes(filter);
}

export function changeSection(samples, steps, zoomTo) {
    const all = gatherChanges(samples);
    const sure = all.filter(row => row.sure.length);
    const content = html('div', {});
    const withUncertain = html('input', { type: 'checkbox', change: () => draw() });
    let filter = '';
    function draw() {
        const rows = (withUncertain.checked ? all : sure).filter(row => !filter || changeFits(row, filter));
        const attributesOf = row => linkTo(() => zoomTo(...row.change.arcs[0]), row.sure.length ? '' : 'doubted');
        content.replaceChildren(rows.length
            ? listing(changeColumns(rows, steps, samples.length > 1), rows, CHANGES_PAGE, attributesOf)
            : html('p', {}, filter ? 'Nothing fits the filter.' : 'There is no sure change in what is covered.'));
    }
    draw();
    const search = searchBox('Filter by change, gene or effect', text => {
        filter = text;
        draw();
    });
    const doubted = all.length - sure.length;
    const meaning = 'Samples counts those that have the change, of those that cover its position.';
    return html('section', { class: 'changes' },
        html('h2', {}, count(sure.length, 'change')),
        sure.length && samples.length > 1 ? html('p', {}, meaning) : null,
        html('div', { class: 'controls' },
            all.length > CHANGES_PAGE ? search : null,
            doubted ? html('label', {}, withUncertain, ` Add ${count(doubted, 'uncertain difference')}`) : null),
        content);
}
