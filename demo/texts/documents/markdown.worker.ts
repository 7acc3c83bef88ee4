import { markdownToHtml } from './markdown-to-html.js';

onmessage = ({ data }: MessageEvent<string>): void => postMessage(markdownToHtml(data));
