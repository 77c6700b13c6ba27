// Samples that were compared with references: the verdicts of all, and what they show of one reference at a time.
import { changeSection } from './changes.js';
import { depthSteps, lettersText, uncoveredList } from './depth.js';
import { count, grouped, html, oneOf, shorten } from './elements.js';
import { searchBox } from './listing.js';
import { ReferenceMap } from './map.js';
import { readSamples, sampleFits, verdictBadge, verdictTable } from './samples.js';
import { traceSection } from './traces.js';

const VERDICT_MEANINGS = new Map([
    ['Same', 'Same means no sure change in what the sample covers.'],
    ['Different', ''],
    ['Partial', 'Partial means no sure change, but 20 or more good letters that have no place on the reference.'],
    ['Unrelated', 'An unrelated sample aligns nowhere, and so has no bar.'],
]);
const UNFILTERED_SAMPLES = 5;

function verdictTally(samples) {
    const tally = [...VERDICT_MEANINGS.keys()]
        .map(verdict => [verdict, samples.filter(sample => sample.verdict === verdict).length])
        .filter(([, number]) => number);
    return html('p', { class: 'tally' },
        tally.map(([verdict, number]) => verdictBadge(verdict, `${grouped(number)} ${verdict}`)),
        tally.map(([verdict]) => VERDICT_MEANINGS.get(verdict)).join(' '));
}

function referenceSection([reference, samples]) {
    const steps = depthSteps(samples, reference);
    const map = new ReferenceMap(reference, samples, steps);
    const zoomTo = (first, last) => map.zoomTo(first, last);
    const facts = [
        shorten(reference.description, 200),
        lettersText(reference.length, reference),
        reference.isCircular && 'circular',
        !reference.features.length && 'no features',
        count(samples.length, 'sample'),
    ];
    return html('section', { class: 'reference' },
        html('h2', {}, `Along ${reference.id}`),
        html('p', {}, facts.filter(Boolean).join(' · ')),
        map.element,
        uncoveredList(steps, reference, zoomTo),
        changeSection(samples, steps, zoomTo),
        traceSection(samples));
}

/** The reference with the most samples comes first. */
function referenceSections(samples) {
    const groups = new Map();
    for (const sample of samples.filter(({ reference }) => reference)) {
        if (!groups.has(sample.reference)) groups.set(sample.reference, []);
        groups.get(sample.reference).push(sample);
    }
    const ordered = [...groups].sort(([, a], [, b]) => b.length - a.length);
    const nameOf = ([reference, placed]) => `${shorten(reference.id, 30)} (${grouped(placed.length)})`;
    return ordered.length ? [oneOf(ordered, 'Reference', nameOf, referenceSection)] : [];
}

function copyNotice(samples) {
    const copies = samples.filter(sample => sample.isCopy).length;
    const text = `Only the columns of ${count(copies, 'saved or copied comparison')} are known. Such copies are in the `
        + 'table of verdicts alone. For the map and the table of changes, pipe Compare-Sequence to Export-Alignment.';
    return copies ? html('p', { class: 'warning' }, text) : null;
}

export function comparisonSection(items) {
    const samples = readSamples(items);
    const verdicts = html('div', { class: 'verdicts' });
    const scope = html('div', {});
    const details = html('div', {});
    function drawDetails(chosen) {
        const text = `What follows is of ${grouped(chosen.length)} of the ${count(samples.length, 'sample')}. `;
        const showAll = html('button', { click: () => select(search.value = '') }, 'Show all');
        scope.replaceChildren(chosen.length < samples.length ? html('p', { class: 'warning' }, text, showAll) : '');
        details.replaceChildren(...referenceSections(chosen));
    }
    function select(filter) {
        const fitting = filter ? samples.filter(sample => sampleFits(sample, filter)) : samples;
        verdicts.replaceChildren(fitting.length
            ? verdictTable(fitting, sample => drawDetails([sample]))
            : html('p', {}, 'Nothing fits the filter.'));
        drawDetails(fitting);
    }
    const search = searchBox('Filter by id, verdict or change', select);
    select('');
    return html('section', {},
        verdictTally(samples),
        copyNotice(samples),
        samples.length > UNFILTERED_SAMPLES ? html('div', { class: 'controls' }, search) : null,
        verdicts,
        scope,
        details);
}
