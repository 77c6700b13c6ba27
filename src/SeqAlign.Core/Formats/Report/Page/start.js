// Draws each kind of result that the report holds.
import { build, count, data, html, oneOf } from './elements.js';
import { comparisonSection } from './comparisons.js';
import { HitList } from './hits.js';
import { familySection } from './family.js';
import { tableSection } from './table.js';

function incompleteWarning(leftOut) {
    const text = `This report is incomplete: it had no room for ${count(leftOut, 'more result')}.`;
    return html('p', { class: 'warning' }, text);
}

const hits = data.items.filter(item => item.values);
const families = data.items.filter(item => item.ids);
const tables = data.items.filter(item => item.cells);
const compared = data.items.filter(item => item.sample);
build(document.getElementById('report'), {}, [
    data.leftOut ? incompleteWarning(data.leftOut) : null,
    data.items.length ? null : html('p', {}, 'There are no results.'),
    compared.length ? comparisonSection(compared) : null,
    tables.length ? oneOf(tables, 'Table', table => table.queryId, tableSection) : null,
    hits.length ? new HitList(hits).element : null,
    families.length ? oneOf(families, 'Alignment', family => family.ids[0] ?? '', familySection) : null]);
