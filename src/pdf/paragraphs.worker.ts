import { answerWith } from '../readers/in-worker.js';
import { run } from './paragraphs.task.js';

answerWith(run);
