// The schema travels in the HTML that the server has drawn, so this is all the script that the page needs.
import 'limone-forms';
