export function scrollToId(id) {
  const target = document.getElementById(id) ?? document.getElementsByName(id)[0];
  target?.scrollIntoView();
}
