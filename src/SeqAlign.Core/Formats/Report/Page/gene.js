// The gene of a spliced alignment: its exons along the target, with its frameshifts and stops.
import { chartWidth, count, grouped, html, picture, ruler, svg } from './elements.js';

const GENE_MARGIN = 34;
const GENE_LINE = 46;
const EXON_HEIGHT = 16;
const NARROWEST_EXON = 1.5;

function exonBox([start, end], x) {
    const width = Math.max(NARROWEST_EXON, x(end) - x(start - 1));
    return svg('rect', { class: 'exon', x: x(start - 1), y: GENE_LINE - EXON_HEIGHT / 2, width, height: EXON_HEIGHT },
        svg('title', {}, `Exon ${grouped(start)}–${grouped(end)}, ${count(end - start + 1, 'base')}`));
}

function faultMark(position, x, symbol, name) {
    const y = GENE_LINE + EXON_HEIGHT + 6;
    return svg('text', { class: 'fault', x: x(position - 0.5), y, 'text-anchor': 'middle' },
        symbol, svg('title', {}, `${name} at ${grouped(position)}`));
}

/** To scale, and along the target's forward strand. The arrow points the way in which the gene is read. */
export function genePicture({ exons, frameshifts, stops, isReverse }) {
    const first = exons[0][0];
    const last = exons.at(-1)[1];
    const width = chartWidth() - 2 * GENE_MARGIN;
    const along = bases => GENE_MARGIN + width * bases / (last - first + 1);
    const x = position => along(position - first + 1);
    const [base, tip] = isReverse ? [x(first - 1) - 3, -9] : [x(last) + 3, 9];
    const counts = [
        `${count(exons.length, 'exon')} on the ${isReverse ? 'reverse' : 'forward'} strand`,
        frameshifts.length ? `${count(frameshifts.length, 'frameshift')} (▲)` : null,
        stops.length ? `${count(stops.length, 'stop codon')} (✱)` : null,
    ];
    return html('div', { class: 'gene' },
        html('h4', {}, counts.filter(text => text).join(', ')),
        picture(width + 2 * GENE_MARGIN, GENE_LINE + EXON_HEIGHT + 12, 'The exons along the target',
            ruler(last - first + 1, along, 20, [first, 1]),
            svg('path', { class: 'axis', d: `M${x(first - 1)} ${GENE_LINE}H${x(last)}` }),
            svg('path', { class: 'gene-end', d: `M${base} ${GENE_LINE - 6}v12l${tip} -6z` }),
            exons.map(exon => exonBox(exon, x)),
            frameshifts.map(position => faultMark(position, x, '▲', 'Frameshift')),
            stops.map(position => faultMark(position, x, '✱', 'Stop codon'))));
}

/** Draws the columns of a block in parts, with a line for each intron or frameshift between them. */
export function foldedBlock(folds, from, to, drawColumns) {
    const parts = [];
    let start = from;
    for (const [column, text] of folds.filter(([at]) => at >= from && at < to)) {
        if (column > start) parts.push(drawColumns(start, column));
        parts.push(html('p', { class: 'fold' }, text));
        start = column;
    }
    return html('div', {}, parts, drawColumns(start, to));
}
