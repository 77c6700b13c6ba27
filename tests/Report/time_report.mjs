// Times a report of any size, and takes a screenshot before and after each click:
//     node time_report.mjs REPORT.html SCREENSHOT_STEM WIDTH [LABEL...]
import { click, close, errors, evaluate, open, screenshot } from './browser.mjs';

const [report, stem, width, ...labels] = process.argv.slice(2);
const steps = [['Open', () => open(report, Number(width))], ...labels.map(label => [label, () => click(label)])];
try {
    for (const [index, [name, action]] of steps.entries()) {
        const start = performance.now();
        await action();
        await evaluate('document.body.offsetHeight');
        console.log(`${name}: ${Math.round(performance.now() - start)} ms`, ...errors());
        await screenshot(`${stem}${index}.png`);
    }
}
finally {
    await close();
}
