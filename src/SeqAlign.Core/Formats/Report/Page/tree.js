// A family's tree. Each node is its parent, its branch's length and its row, with parents before their children.
import { chartWidth, html, picture, shorten, svg, svgText } from './elements.js';

const LEAF_HEIGHT = 14;

export function leafOrder(tree) {
    return tree.map(([, , row]) => row).filter(row => row >= 0);
}

/** Each node's distance from the top, and its line: a leaf's own, or midway between a fork's outer branches. */
function placeNodes(tree) {
    const places = [];
    let leaves = 0;
    for (const [parent, length, row] of tree) {
        const depth = parent < 0 ? 0 : places[parent].depth + Math.max(length, 0);
        places.push({ depth, line: row >= 0 ? leaves++ : null, top: Infinity, bottom: -Infinity });
    }
    for (let node = tree.length - 1; node >= 0; node--) {
        const place = places[node];
        place.line ??= (place.top + place.bottom) / 2;
        const fork = places[tree[node][0]] ?? {};
        fork.top = Math.min(fork.top, place.line);
        fork.bottom = Math.max(fork.bottom, place.line);
    }
    return places;
}

function treePicture({ tree, ids }) {
    const places = placeNodes(tree);
    const nameRoom = Math.min(260, chartWidth() / 2);
    const width = chartWidth() - nameRoom - 20;
    const deepest = Math.max(...places.map(place => place.depth)) || 1;
    const x = depth => Number((4 + width * depth / deepest).toFixed(1));
    const y = line => 34 + line * LEAF_HEIGHT;
    const branches = tree.map(([parent], node) => parent < 0
        ? ''
        : `M${x(places[parent].depth)} ${y(places[parent].line)}V${y(places[node].line)}H${x(places[node].depth)}`);
    const names = tree.map(([, , row], node) => row < 0
        ? null
        : svgText(x(places[node].depth) + 4, y(places[node].line) + 4, 'start', shorten(ids[row], nameRoom / 6.5)));
    const scale = Number((deepest / 5).toPrecision(1));
    return picture(chartWidth(), y(ids.length), 'The tree of the sequences',
        svg('path', { class: 'branch', d: `M${x(0)} 12H${x(scale)}${branches.join('')}` }),
        svgText(x(scale) + 6, 16, 'start', `${Number((100 * scale).toPrecision(1))}% of columns differ`),
        names);
}

export function treeSection(family) {
    const method = 'Neighbour joining on plain differences. The tree has no root, so its left end is no ancestor.';
    return html('details', { open: '' },
        html('summary', {}, 'Tree'), html('p', {}, method), html('div', { class: 'tree' }, treePicture(family)));
}
