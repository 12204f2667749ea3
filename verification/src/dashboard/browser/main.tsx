import { render } from 'preact';
import { App } from './app.tsx';

const [root, data] = [document.getElementById('dashboard'), document.getElementById('data')];
if (root && data?.textContent) render(<App data={JSON.parse(data.textContent)} />, root);
