import 'text-diff-element';
import { newText, oldText, summary } from './texts.js';

const output = document.createElement('output');
const view = Object.assign(document.createElement('text-diff'), { oldText, newText });
view.addEventListener('diff-ready', (event) => (output.value = summary(event)));
document.getElementById('app').append(view, output);
