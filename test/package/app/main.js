// The address's query names the host to show a form in.
const hosts = import.meta.glob('./hosts/*');
const [, load] = Object.entries(hosts).find(([path]) => path.includes(`/${location.search.slice(1)}.`));
void load().then(({ show }) => show(document.querySelector('#app')));
