import type { Original } from '../state/original.js';
import { textOfHtml } from '../texts/documents/text-of-html.js';
import type { Example } from './examples.js';

const SECRECY =
  '<li><b>Confidentiality.</b> Each party shall keep secret whatever it learns of the other’s business, during this agreement and for three years after it ends.</li>';

const OLD = `<h1>Services agreement</h1>
<p>This agreement is made between <b>the Client</b> and <b>the Supplier</b>, and takes effect on 1 March.</p>
<h2>Terms</h2>
<ol>
<li><b>Services.</b> The Supplier shall maintain the Client’s website as the <a href="https://example.com/service-levels/v1">service levels</a> describe.</li>
${SECRECY}
<li><b>Payment.</b> The Client shall pay each invoice within thirty (30) days of receiving it.
<ol type="a"><li>Late payments bear interest at two percent a month.</li><li>Fees do not include tax.</li></ol></li>
<li><b>Liability.</b> The Supplier is not liable for indirect loss, and its liability is limited to £50,000.</li>
<li><b>Termination.</b> Either party may end this agreement by three months’ written notice.</li>
</ol>
<h2>Fees</h2>
<table>
<tr><th>Service</th><th>Once</th><th>Monthly</th></tr>
<tr><td>Setting up</td><td>£1,500</td><td></td></tr>
<tr><td>Hosting</td><td></td><td>£200</td></tr>
<tr><td>Security review</td><td>£400</td><td></td></tr>
</table>`;

const NEW = OLD.replace('1 March', '1 April')
  .replace('/v1', '/v2')
  .replace(`${SECRECY}\n`, '')
  .replace('</ol>\n<h2>', `${SECRECY}\n$&`)
  .replace('thirty (30)', 'fourteen (14)')
  .replace('<li>Fees', '<li>The Supplier may suspend the services while an invoice is overdue.</li>$&')
  .replace('not liable for indirect loss', '<b>$&</b>')
  .replace('£50,000', '£20,000')
  .replace('£200', '£240')
  .replace('<td>£400</td><td></td>', '<td></td><td>£400</td>');

const originalOf = (html: string): Original => ({ kind: 'formatted', html, notices: [] });

export const FORMATTED_CONTRACT: Example = {
  old: textOfHtml(OLD),
  new: textOfHtml(NEW),
  options: { asDocuments: true },
  files: { old: { name: 'Our draft' }, new: { name: 'Their draft' } },
  originals: { old: originalOf(OLD), new: originalOf(NEW) },
};
