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

const NEW = `<h1>Services agreement</h1>
<p>This agreement is made between <b>the Client</b> and <b>the Supplier</b>, and takes effect on 1 April.</p>
<h2>Terms</h2>
<ol>
<li><b>Services.</b> The Supplier shall maintain the Client’s website as the <a href="https://example.com/service-levels/v2">service levels</a> describe.</li>
<li><b>Payment.</b> The Client shall pay each invoice within fourteen (14) days of receiving it.
<ol type="a"><li>Late payments bear interest at two percent a month.</li><li>The Supplier may suspend the services while an invoice is overdue.</li><li>Fees do not include tax.</li></ol></li>
<li><b>Liability.</b> The Supplier is <b>not liable for indirect loss</b>, and its liability is limited to £20,000.</li>
<li><b>Termination.</b> Either party may end this agreement by three months’ written notice.</li>
${SECRECY}
</ol>
<h2>Fees</h2>
<table>
<tr><th>Service</th><th>Once</th><th>Monthly</th></tr>
<tr><td>Setting up</td><td>£1,500</td><td></td></tr>
<tr><td>Hosting</td><td></td><td>£240</td></tr>
<tr><td>Security review</td><td></td><td>£400</td></tr>
</table>`;

const originalOf = (html: string): Original => ({ kind: 'formatted', html, notices: [] });

export const FORMATTED_CONTRACT: Example = {
  mode: 'texts',
  old: textOfHtml(OLD),
  new: textOfHtml(NEW),
  options: { asDocuments: true },
  files: { old: { name: 'Our draft' }, new: { name: 'Their draft' } },
  originals: { old: originalOf(OLD), new: originalOf(NEW) },
};
