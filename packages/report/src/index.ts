export type { Block, Chart, ChartAxis, Listing, Note, Report, Rule, Series, Table, Value } from './blocks.ts';
export { chartSvg } from './chart.ts';
export type { Size } from './chart-data.ts';
export { renderReport } from './page.ts';
export { pictureSvg } from './picture/figure.ts';
export type { Overlay, Picture, PictureField } from './picture/picture.ts';
export { type ShaftDrawing, shaftSvg } from './shaft-drawing.ts';
