// The compared samples: their data, and the table of their verdicts.
import { data, grouped, html, shorten } from './elements.js';
import { firstOf, linkTo, listing } from './listing.js';

const SAMPLES_PAGE = 10;
const LIST_CHARACTERS = 44;
const CHANGES_IN_TIP = 100;
const LONGEST_CELL = 120;
const VERDICT_COLUMNS = [
    'QueryId', 'TargetId', 'Verdict', 'Strand', 'TargetStart', 'TargetEnd', 'TargetCoverage', 'Substitutions',
    'Insertions', 'Deletions', 'Uncertain', 'Unaligned', 'Changes', 'ProteinChanges',
];
const sampleColumnIndex = new Map(data.sampleColumns.map((name, index) => [name, index]));

export function sampleCell(sample, name) {
    return sample.cells[sampleColumnIndex.get(name)] ?? '';
}

/** So many letters from a position on, as first and last positions: two such pairs across the origin of a circle. */
function arcsOf(start, length, reference) {
    const end = start + length - 1;
    return end > reference.length ? [[start, reference.length], [1, end - reference.length]] : [[start, end]];
}

function readChange([text, type, position, lost, gained], reference) {
    return { text, type, position, lost, gained, arcs: arcsOf(position, Math.max(lost, 1), reference) };
}

/** A reference, a change or an effect comes with the first sample that has it, and after that by its number. */
export function readSamples(items) {
    const references = [];
    const changes = [];
    const effects = [];
    const readCall = ([change, effect, isUncertain = false, quality = null, trace = null]) => {
        const isSure = !isUncertain && changes[change].type !== 'Unknown';
        return { change: changes[change], effects: effects[effect], isUncertain, isSure, quality, trace };
    };
    return items.map(({ sample: cells, span, covered = [], calls = [], ...item }) => {
        item.newReferences?.forEach(added => references.push(added));
        const reference = references[item.reference];
        item.newChanges?.forEach(added => changes.push(readChange(added, reference)));
        item.newEffects?.forEach(added => effects.push(added));
        const { isCopy, isPoor, hasMovedParts, isInRepeat, isMixed, hasTrace } = item;
        return {
            cells, reference, isCopy, isPoor, hasMovedParts, isInRepeat, isMixed, hasTrace,
            id: String(sampleCell({ cells }, 'QueryId')),
            verdict: sampleCell({ cells }, 'Verdict'),
            isReverse: sampleCell({ cells }, 'Strand') === 'Reverse',
            aligned: span ? arcsOf(...span, reference) : [],
            covered: covered.flatMap(([start, length]) => arcsOf(start, length, reference)),
            calls: calls.map(readCall),
        };
    });
}

/** What a call does to proteins, as in S:N501Y. */
export function proteinChangesOf({ effects }) {
    return effects.filter(([, effect, change]) => change && effect !== 'Synonymous')
        .map(([feature, , change]) => `${feature}:${change}`);
}

function listIn(sample, name) {
    if (sample.isCopy) return String(sampleCell(sample, name)).split(', ').filter(Boolean);
    const sure = sample.calls.filter(call => call.isSure);
    return name === 'Changes' ? sure.map(call => call.change.text) : [...new Set(sure.flatMap(proteinChangesOf))];
}

/** As many changes as make about two lines. The table of changes has them all. */
function listText(changes) {
    const texts = changes.map(change => shorten(change, 20));
    let characters = 0;
    return firstOf(texts, texts.filter(text => (characters += text.length + 2) <= LIST_CHARACTERS).length);
}

export function sampleFits(sample, filter) {
    sample.words ??= [...sample.cells, ...listIn(sample, 'Changes'), ...listIn(sample, 'ProteinChanges')]
        .filter(cell => typeof cell === 'string').join('\n').toLowerCase();
    return sample.words.includes(filter);
}

export function verdictBadge(verdict, text = verdict) {
    return html('span', { class: `verdict ${verdict}` }, text);
}

function cautionsOf(sample) {
    return [
        sample.isPoor ? 'Most of the read is poor, so a real change may count as uncertain.' : '',
        sample.hasMovedParts ? 'A part is inverted or moved, and its own changes are not listed.' : '',
        sample.isInRepeat ? 'It fits another copy of a repeat as well.' : '',
        sample.isMixed ? 'It has mixed bases, which count as missing.' : '',
    ].join(' ').trim();
}

/** Rounded down, so that only the whole is 100%. */
export function coverageText(share) {
    return `${(Math.floor(1000 * share + 1e-9) / 10).toFixed(1)}%`;
}

function verdictColumns(samples) {
    const plain = (name, label = name) =>
        ({ label, text: sample => shorten(String(sampleCell(sample, name)), LONGEST_CELL) });
    const ifRelated = text => sample => sample.verdict === 'Unrelated' ? '' : text(sample);
    const number = (name, label, format = grouped) => {
        const key = sample => sampleCell(sample, name) === '' ? '' : Number(sampleCell(sample, name));
        const text = sample => Number.isFinite(key(sample)) ? format(key(sample)) : String(sampleCell(sample, name));
        return { label, style: 'number', isHighestFirst: true, key, text };
    };
    const list = (name, label) => ({
        label,
        style: 'wrap',
        isHighestFirst: true,
        key: sample => listIn(sample, name).length,
        text: sample => listText(listIn(sample, name)),
        tip: sample => firstOf(listIn(sample, name), CHANGES_IN_TIP),
    });
    const start = number('TargetStart', 'Range');
    const end = number('TargetEnd', '');
    const range = sample => [start.text(sample), end.text(sample)].filter(Boolean).join('–');
    const targets = new Set(samples.map(ifRelated(sample => sampleCell(sample, 'TargetId'))).filter(Boolean));
    const namesTarget = targets.size > 1 || samples.some(sample => sample.isCopy);
    const hasStrands = samples.some(sample => sample.isReverse);
    return [
        { label: 'Sample', style: 'id', text: sample => sample.id },
        namesTarget && { label: 'Reference', style: 'id', text: ifRelated(plain('TargetId').text) },
        { ...plain('Verdict'), draw: sample => verdictBadge(sample.verdict) },
        hasStrands && { label: 'Strand', text: ifRelated(plain('Strand').text) },
        { ...start, isHighestFirst: false, text: range },
        number('TargetCoverage', 'Covers', coverageText),
        list('Changes', 'Changes'),
        list('ProteinChanges', 'Protein changes'),
        number('Uncertain', 'Uncertain'),
        number('Unaligned', 'Unaligned'),
        { label: 'Caution', style: 'wrap', text: cautionsOf },
        ...data.sampleColumns.filter(name => !VERDICT_COLUMNS.includes(name)).map(name => plain(name)),
    ].filter(column => column && samples.some(sample => column.text(sample) !== ''));
}

export function verdictTable(samples, choose) {
    const attributesOf = sample => sample.reference ? linkTo(() => choose(sample)) : {};
    return listing(verdictColumns(samples), samples, SAMPLES_PAGE, attributesOf);
}
