/// <reference types="vitepress/client" />
import 'katex/dist/katex.min.css';
import './manual.css';

export { default } from 'vitepress/theme';
