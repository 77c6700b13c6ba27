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
    assert.equal(await evaluate(`document.querySelector('path.reverse').getAttribute('d').split('M').length - 1`), reverse.length);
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
