// Agogic's helper process: Verovio, from the bytes of a score on stdin to pages of SVG on stdout.
// A message is a line of words, of which the last counts the bytes that follow it. See docs/engraving.md.
//   in:   order FORMAT WIDTH BYTES    the width is in staff spaces, or 0 for one line
//         stop 0                      no more pages of this order are wanted
//   out:  begun 0, then page BYTES for each page, then done 0 or refused 0
import { setImmediate as readInput } from 'node:timers/promises';
import v8 from 'node:v8';

/** @typedef {{format: string, width: number, text: string, isStopped: boolean}} Order */

// Optimising the WebAssembly would delay the first score, and saves only a little on later ones.
for (const flag of ['--liftoff', '--no-wasm-dynamic-tiering', '--no-wasm-tier-up', '--wasm-lazy-compilation'])
    v8.setFlagsFromString(flag);

// Verovio's remarks must not get among the pages.
console.log = console.info = console.warn = console.error = () => {};

const { default: createModule } = await import('./verovio/verovio-module-hum.mjs');
const { VerovioToolkit } = await import('./verovio/verovio.mjs');
// The module has a file system of its own, in memory, and sees no other.
const verovio = await createModule({ print() {}, printErr() {} });
verovio._enableLog(0);
const toolkit = new VerovioToolkit(verovio);

/** Half a staff space, in the units of Verovio's options. */
const unit = 9;

/**
 * @param {Order} order
 * @returns {Record<string, unknown>}
 */
function optionsFor({ format, width }) {
    return {
        inputFrom: format,
        xmlIdSeed: 1,
        unit,
        header: 'none',
        footer: 'none',
        breaks: width > 0 ? 'auto' : 'none',
        pageWidth: width > 0 ? 2 * unit * width : 2100,
        pageHeight: 2400,
        adjustPageHeight: true,
        // A brace stands to the left of its system.
        pageMarginLeft: 4 * unit,
        pageMarginRight: 2,
        // Short notes get more room than by default, since they are to be told apart by their colours.
        spacingLinear: 0.68,
        spacingNonLinear: 0.45,
        spacingStaff: 14,
        minLastJustification: 0.6,
        condense: 'none',
        systemDivider: 'none',
        mdivAll: true,
        expandNever: true,
        svgFormatRaw: true,
        svgRemoveXlink: true,
        svgAdditionalAttribute: ['note@pname', 'note@oct', 'note@staff', 'chord@staff', 'beam@staff', 'staff@n'],
    };
}

/**
 * @param {string} kind
 * @param {string} [text]
 */
function send(kind, text = '') {
    process.stdout.write(`${kind} ${Buffer.byteLength(text)}\n${text}`);
}

/** @param {Order} order */
async function engrave(order) {
    send('begun');
    await readInput();
    if (order.isStopped) {
        send('done');
        return;
    }
    toolkit.resetOptions();
    toolkit.setOptions(optionsFor(order));
    const pages = toolkit.loadData(order.text) ? toolkit.getPageCount() : 0;
    for (let page = 1; page <= pages; ++page) {
        await readInput();
        if (order.isStopped)
            break;
        send('page', toolkit.renderToSVG(page));
    }
    send(pages > 0 ? 'done' : 'refused');
}

/** @type {Order | undefined} */
let latest;

/**
 * @param {string[]} words
 * @param {Buffer} bytes
 */
function receive([kind, format, width], bytes) {
    if (latest)
        latest.isStopped = true;
    if (kind !== 'order')
        return;
    latest = { format, width: Number(width), text: bytes.toString(), isStopped: false };
    // After a fault inside Verovio, its memory cannot be trusted.
    engrave(latest).catch(() => process.exit(1));
}

/** @type {Buffer[]} */
let chunks = [];
let held = 0;
let awaited = 0;

process.stdin.on('data', (/** @type {Buffer} */ chunk) => {
    chunks.push(chunk);
    held += chunk.length;
    while (held > 0 && held >= awaited) {
        const input = Buffer.concat(chunks);
        const start = input.indexOf('\n') + 1;
        const words = input.toString('latin1', 0, start).trim().split(' ');
        awaited = start > 0 ? start + Number(words.at(-1)) : held + 1;
        if (!(held >= awaited))
            return;
        receive(words, input.subarray(start, awaited));
        chunks = [input.subarray(awaited)];
        held -= awaited;
        awaited = 0;
    }
});
process.stdin.on('end', () => process.exit(0));
