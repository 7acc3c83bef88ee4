import 'text-diff-element';
import { createApp, h, ref } from 'vue';
import { newText, oldText, summary } from './texts.js';

const text = ref('');
const onDiffReady = (event) => (text.value = summary(event));

createApp(() => [h('text-diff', { oldText, newText, toolbar: true, onDiffReady }), h('output', text.value)]).mount(
  '#app',
);
