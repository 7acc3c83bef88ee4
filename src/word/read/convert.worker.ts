import { answerWith } from '../../readers/in-worker.js';
import { convertWord } from './convert.js';

answerWith(convertWord);
