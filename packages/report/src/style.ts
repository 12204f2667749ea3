import { FONT, INK, MUTED } from './text.ts';

export const STYLE = `
* { box-sizing: border-box }
body { margin: 0; background: #f3f5f8; color: ${INK}; font: 15px/1.5 ${FONT}; overflow-wrap: anywhere }
main { max-width: 1060px; margin: 0 auto; padding: 32px 20px; display: grid; gap: 16px; grid-template-columns: 1fr 1fr }
main > * { grid-column: 1 / -1; min-width: 0; margin: 0 }
main > .half { grid-column: auto }
header { display: flex; gap: 16px; align-items: center; justify-content: space-between }
h1 { margin: 0; font-size: 26px; font-weight: 650; line-height: 1.25 }
h2, summary { margin: 0 0 8px; font-size: 16px; font-weight: 600 }
header p, .caption, footer, dt { margin: 0; color: ${MUTED}; font-size: 13px }
.caption { margin-top: 8px }
.status { padding: 4px 14px; border-radius: 99px; font-weight: 600; white-space: nowrap; color: #14602f; background: #d9f2e1 }
.status.failed { color: #9b1c1c; background: #fde0e0 }
section, details, dl { padding: 16px 20px; background: #fff; border: 1px solid #dfe3ea; border-radius: 8px }
section > p:not(.caption), ul { margin: 4px 0; white-space: pre-line }
.failure { background: #fef3f3; border-color: #eeb0b0 }
.warnings { background: #fffaeb; border-color: #ecd590 }
dl { display: flex; flex-wrap: wrap; gap: 12px 40px }
dd { margin: 0; font-size: 19px; font-weight: 600; font-variant-numeric: tabular-nums }
svg { display: block; max-width: 100%; height: auto; margin: 0 auto }
.scroll { max-height: 340px; overflow: auto }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 4px 12px; text-align: right; white-space: nowrap; border-bottom: 1px solid #edf0f4 }
th { position: sticky; top: 0; background: #edf0f4; font-weight: 600 }
.text { text-align: left }
.gap { text-align: center; color: ${MUTED}; font-style: italic }
summary { margin: 0; cursor: pointer }
pre { margin: 12px 0 0; overflow: auto; font-size: 13px }
footer { text-align: center }
@media (max-width: 760px) { main > .half { grid-column: 1 / -1 } section, details, dl { padding: 12px } }
@media screen and (max-width: 740px) {
  /* A wide figure scrolls, rather than shrink until its labels cannot be read. */
  section { overflow-x: auto }
  section:not(.half) > svg { max-width: max(100%, 680px) }
  section:not(.half):has(> svg) > h2::after { content: 'Scroll sideways for the rest'; display: block; color: ${MUTED}; font-size: 12px; font-weight: 400 }
  section > h2, .caption { position: sticky; left: 0 }
}
@media print { body { background: none } section { break-inside: avoid } .scroll { max-height: none } }
`;
