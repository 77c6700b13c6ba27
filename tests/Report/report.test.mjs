// Uses the pages of Export-Pages.ps1 as a reader would, at a desk's width and a phone's. Screenshots go beside them.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { click, close, errors, evaluate, open, pointAt, requests, screenshot, texts, typeText } from './browser.mjs';

const folder = fileURLToPath(new URL('../../artifacts/report/', import.meta.url));

after(close);

function page(name, check) {
    for (const width of [1120, 390]) {
        test(`${name} at ${width} pixels`, { timeout: 60000 }, async () => {
            const path = `${folder}${name}.html`;
            await open(path, width);
            await screenshot(`${folder}${name}-${width}.png`);
            assert.equal(await evaluate('document.documentElement.scrollWidth'), width);
            await check(width);
            assert.deepEqual(requests(), [pathToFileURL(path).href]);
            assert.deepEqual(errors(), []);
        });
    }
}

// The separate red stretches of the first chart.
async function dips() {
    const outline = await evaluate(`document.querySelector('.shortfall').getAttribute('d')`);
    return [...outline.matchAll(/(V[1-9]\d*h1)+/g)].length;
}

const pointAtCell = (row, column) => pointAt(`document.querySelector('.cells').rows[${row + 1}].cells[${column + 1}]`);

page('search', async width => {
    assert.match((await texts('#report p'))[0], /120 results.*searched 40 sequences of 6,848 letters/);
    const headings = await texts('thead th');
    assert.deepEqual(headings.slice(0, 7), ['Query', 'Target', 'E-value', 'Score', 'Identity', 'Query cover', 'Description']);
    assert.ok(await evaluate(`document.querySelectorAll('thead th')[2].getBoundingClientRect().right`) < width);
    const shown = async () => (await texts('tbody td:nth-child(4)')).map(Number);
    const scores = (await evaluate(`hits.map(hit => cellOf(hit, 'Score'))`)).sort((a, b) => b - a);
    await click('Score');
    assert.deepEqual(await shown(), scores.slice(0, 25));
    assert.deepEqual((await texts('tbody tr:first-child td')).slice(5, 7), ['100.0%', 'synthetic relative of beta']);
    await click('Score');
    await click('Next');
    assert.deepEqual(await shown(), scores.reverse().slice(25, 50));
    await typeText('no such id');
    assert.deepEqual(await shown(), []);
});

page('pair', async () => {
    assert.match((await texts('h3'))[0], /^<\/script><img/);
    const cells = await texts('.differences td');
    assert.deepEqual(cells.slice(0, 12), ['101', '101', 'Substitution', '1', 'A', 'C', '201', 'after 200', 'Deletion', '3', 'CCG', '---']);
    const { side, reverse } = await evaluate('hits[0].dots');
    const isOnInversion = square => Math.abs((square % side + Math.floor(square / side)) / side - 1.2) < 0.01;
    assert.ok(reverse.filter(isOnInversion).length > 0.19 * side);
    assert.equal(await evaluate(`document.querySelector('path.inverted').getAttribute('d').split('M').length - 1`), reverse.length);
});

page('repeat', async () => {
    const dots = name => evaluate(`document.querySelector('path.${name}').getAttribute('d').split('M').length - 1`);
    const { forward, reverse } = await evaluate('hits[0].dots');
    assert.ok(reverse.length > 3 * forward.length);
    assert.deepEqual([await dots('direct'), await dots('inverted')], [reverse.length, forward.length]);
    assert.deepEqual(await texts('.across text'), ['1', '500', '1,000', '1,500']);
    assert.deepEqual(await texts('.down text'), ['1', '200', '400', '600', '800', '1,000']);
});

page('near', async () => {
    const background = selector => evaluate(`getComputedStyle(document.querySelector('${selector}')).backgroundColor`);
    assert.equal(await background('pre .match'), 'rgba(0, 0, 0, 0)');
    assert.notEqual(await background('pre .different'), 'rgba(0, 0, 0, 0)');
    assert.deepEqual(await texts('pre .different'), ['C', 'A']);
    assert.deepEqual(await texts('pre .gap'), []);
    assert.equal(await dips(), 1);
});

page('region', async () => {
    assert.equal(await dips(), 1);
    const ticks = await texts('.ruler text');
    assert.deepEqual([ticks[0], ticks.at(-1)], ['91', '290']);
    assert.deepEqual(await texts('pre .variant'), ['C']);
    await click("In the tree's order");
    await click('Differences only');
    const lines = (await texts('pre'))[0].split('\n').map(line => line.trim().replace(/ +/g, ' '));
    assert.deepEqual(lines.slice(0, 7), ['Column 1', '0', '1', 'whole 101 · 101', 'changed 101 C 101', 'late 51 · 51', 'early 101 · 101']);
});

page('cut', async () => {
    assert.deepEqual([await texts('pre .gap'), await texts('pre .missing')], [['--'], ['--']]);
    assert.match((await texts('pre'))[0], /^a +11 CGTACGT 5$/m);
    assert.match((await texts('pre'))[0], /^b +8 CGTAC-- 4$/m);
});

page('family', async () => {
    const lines = async () => (await texts('pre'))[0].split('\n').map(line => line.trim().replace(/ +/g, ' '));
    const names = async () => (await lines()).slice(2, 6).map(line => line.slice(0, 2));
    assert.deepEqual(await names(), (await texts('.tree text')).slice(1));
    assert.notDeepEqual(await names(), ['a1', 'b1', 'a2', 'b2']);
    assert.deepEqual(await texts('.legend span'), ['A', 'C', 'G', 'T U']);
    await click("In the tree's order");
    assert.deepEqual((await lines()).slice(0, 6), [
        'Column 10', '....:....|....', 'a1 1 ACGTACGTACGTAC 14', 'b1 1 ACTTACGTTCGTAC 14', 'a2 1 --GTACGTACGNAC 12', 'b2 1 ACTTAC-TTCGTAC 13']);
    await click('Differences only');
    assert.deepEqual((await lines()).slice(0, 5), ['Column 379', 'a1 3 ··· 9', 'b1 3 T·T 9', 'a2 1 ··· 7', 'b2 3 T-T 8']);
});

page('table', async () => {
    assert.deepEqual(await texts('.on-path'), ['0', '↖2', '←0', '↖2']);
    await pointAtCell(1, 2);
    assert.deepEqual(await texts('.sums li'), [
        '↖−2 − 3 = −5 for A against G',
        '↑−4 − 2 = −6 for a query letter against a gap',
        '←2 − 2 = 0 for a target letter against a gap']);
    assert.deepEqual(await texts('.sums .best'), ['←2 − 2 = 0 for a target letter against a gap']);
});

page('affine', async () => {
    await pointAtCell(1, 3);
    assert.ok((await texts('.sums li')).includes('←−1 − 1 = −2 for a target letter against a gap, which goes on'));
    assert.deepEqual(await texts('.sums .best'), ['0 for starting here']);
});

const markup = '</script><img src=x>';
const rows = selector => evaluate(`[...document.querySelectorAll('${selector} tbody tr')].map(row => [...row.cells].map(cell => cell.textContent).join('|'))`);

// The stretches of the reference that a bar's shape lies over, to the nearest 50 bases.
const stretches = (bar, style, length) => evaluate(`{
    const axis = document.querySelector('.map .ruler path').getBBox();
    const position = x => 50 * Math.round(${length} * (x - axis.x) / axis.width / 50) + 0;
    const outline = document.querySelectorAll('.sample')[${bar}].querySelector('.${style}').getAttribute('d');
    [...outline.matchAll(/M(\\d+) \\d+h(\\d+)/g)].map(([, x, width]) => [position(+x), position(+x + +width)]) }`);

page('clone', async () => {
    assert.deepEqual(await rows('.verdicts'), [
        'clone-forward|Different|Forward|821–300|48.0%|A62G||0|0',
        'clone-reverse|Different|Reverse|251–850|60.0%|del500-502|alpha1:A49del|0|0']);
    assert.deepEqual(await rows('.changes'), [
        '62|A62G|Substitution|orfB|Synonymous|F38F|55|1 of 1|clone-forward',
        '500|del500-502|Deletion of 3|alpha1|In-frame deletion|A49del|55|1 of 1|clone-reverse']);
    assert.deepEqual(await stretches(0, 'trusted', 1000), [[800, 1000], [0, 300]]);
    assert.deepEqual(await stretches(1, 'Deletion', 1000), [[500, 500]]);
    assert.deepEqual((await texts('.features text')).sort(), ['alpha1', 'alpha1 promoter', 'alpha1 terminator', 'orfB', 'ori', 'ori']);
    assert.deepEqual(await texts('.uncovered-list'), ['Every position is covered.']);
    await click('Zoom in');
    assert.deepEqual(await texts('.shown, .called'), ['376–625', 'del500-502']);
    await pointAt(`document.querySelector('.sample .Deletion')`);
    assert.match((await texts('.readout'))[0], /depth 1 · clone-reverse: Different · del500-502 alpha1:A49del$/);
});

page('traces', async () => {
    assert.deepEqual(await texts('.uncovered-list td'), ['701–100', '400', 'orfB, ori, alpha1 promoter']);
    assert.deepEqual(await texts('figcaption b'), ['C201A', 'C201A', 'del500-502', 'del500-502', 'ins600:CC', 'ins600:CC']);
    const figure = async (index, selector) => (await texts(`figure:nth-child(${index}) ${selector}`)).join('');

    // The reverse read must look just as the forward one does.
    for (const index of [1, 2]) {
        assert.equal(await figure(index, '.facing'), 'GGCGGTAGACTGGTTCGGG');
        assert.equal(await figure(index, '.read'), 'GGCGGTAGAATGGTTCGGG');
        assert.equal(await figure(index + 2, '.loss'), '−CGC');
        assert.equal(await figure(index + 4, '.facing.differs'), '--');
    }
    const highestUnderEachLetter = await evaluate(`[...document.querySelectorAll('figure')].flatMap(figure =>
        [...figure.querySelectorAll('.read')].map(letter => {
            const heightOf = line => [...line.points].find(point => Math.abs(point.x - letter.getAttribute('x')) < 0.1).y;
            const [highest] = [...figure.querySelectorAll('polyline')].sort((a, b) => heightOf(a) - heightOf(b));
            return highest.getAttribute('class') === 'dye-' + letter.textContent;
        }))`);
    assert.deepEqual([...new Set(highestUnderEachLetter)], [true]);
    await click('Add 1 uncertain difference');
    assert.match((await rows('.changes'))[1], /^301\|C301A\|.*\|8\|0 of 2\|2\|forward, reverse$/);
    await click('Add 2 uncertain or unknown places');
    assert.deepEqual(await texts('figure.doubted b'), ['C301A', 'C301A']);
});

page('mixed', async () => {
    assert.deepEqual(await texts('.tally .verdict'), ['61 Same', '3 Different', '1 Unrelated']);
    assert.deepEqual(await texts('option'), [`1: ${markup} (62)`, '2: protein (1)']);
    assert.match((await texts('.warning'))[0], /^Only the columns of 1 saved or copied comparison are known/);
    assert.deepEqual((await rows('.verdicts')).slice(0, 4), [
        `${markup}|${markup}|Different|1–2,000|95.0%|A101C|0|0`,
        'foreign||Unrelated||0.0%||0|300',
        'mutant|protein|Different|1–40|100.0%|K8W|0|0',
        `copy|${markup}|Different|||A101C||`]);
    assert.equal(await evaluate(`document.querySelectorAll('.thin').length`), 62);
    assert.deepEqual(await stretches(0, 'Unknown', 2000), [[1000, 1100]]);
    assert.deepEqual(await texts('.uncovered-list td'), ['1,001–1,100', '100']);
    assert.deepEqual(await rows('.changes'), [`101|A101C|Substitution|1 of 62|${markup}`]);
    assert.equal(await evaluate(`document.querySelector('.verdicts tr:nth-child(4) .wrap').title`), 'A101C');
    await click('Show names');
    assert.equal((await texts('.name')).length, 40);
    await typeText('k8w');
    assert.deepEqual(await texts('.name'), ['mutant']);
    assert.deepEqual(await rows('.changes'), ['8|K8W|Substitution']);
});

page('gene', async () => {
    assert.deepEqual(await texts('.exon title'), [
        'Exon 201–310, 110 bases', 'Exon 621–750, 130 bases', 'Exon 1,391–1,510, 120 bases',
        'Exon 91–451, 361 bases']);
    assert.deepEqual(await texts('.fault title'), ['Frameshift at 292', 'Stop codon at 151']);
    assert.equal((await texts('.fold'))[1], 'Intron of 310 bases, 311-620, GT-AG, inside the next codon');
    const afterFolds = await texts('.fold + pre');
    assert.deepEqual(afterFolds.map(block => block.match(/Target +(\d+)/)[1]), ['750', '621', '293']);
});
