/**
 * Announces a step on stderr, so that stdout carries only the answer. A terminal also sees the seconds go by.
 * The function that it returns ends the line with an outcome.
 */
export function showProgress(title) {
  const { stderr } = process;
  const start = Date.now();
  const elapsed = () => `${Math.round((Date.now() - start) / 1000)} s`;
  const opening = `${title}... `;
  const update = (text) => stderr.write(stderr.isTTY ? `\r${opening}${text}` : text);
  stderr.write(opening);
  const clock = stderr.isTTY ? setInterval(() => update(elapsed()), 1000) : undefined;
  return (outcome) => {
    clearInterval(clock);
    update(`${outcome} in ${elapsed()}\n`);
  };
}
