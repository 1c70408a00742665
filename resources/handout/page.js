// @ts-check
// Plays the page's clips, one at a time, and moves a cursor over the music. The page can be read and heard without it.
"use strict";

/**
 * Seconds into a clip, the number of a line of music, and the place along that line in the units of its picture.
 * @typedef {[seconds: number, line: number, x: number]} CursorPoint
 */

/**
 * @typedef {object} Clip
 * @property {HTMLButtonElement} button
 * @property {HTMLAudioElement} audio
 * @property {CursorPoint[]} points In order of time.
 * @property {Stage | null} stage With none, the cursor moves through the whole score.
 */

const cursorWidth = 140;
const lines = /** @type {SVGSVGElement[]} */ ([...document.querySelectorAll("#lines svg")]);
const stopButton = /** @type {HTMLButtonElement} */ (document.getElementById("stop"));
const failure = /** @type {HTMLElement} */ (document.getElementById("failure"));
const cursor = document.createElementNS("http://www.w3.org/2000/svg", "rect");

/** @type {Clip | null} */
let playing = null;
let speed = 1;
let frameRequest = 0;

/** The room under a point's buttons. It shows the point's own line, or else the one that is being heard. */
class Stage {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
    this.ownLine = Number(element.dataset.line);
    this.ownPicture = /** @type {SVGSVGElement} */ (element.firstElementChild);
    this.line = this.ownLine;
    this.picture = this.ownPicture;
  }

  /**
   * @param {number} line
   * @returns {SVGSVGElement}
   */
  show(line) {
    if (line !== this.line) {
      this.line = line;
      this.picture = line === this.ownLine ? this.ownPicture : /** @type {SVGSVGElement} */ (lines[line].cloneNode(true));
      // It never shrinks, so that what follows it does not jump up and down.
      this.element.style.minHeight = `${this.element.offsetHeight}px`;
      this.element.replaceChildren(this.picture);
    }
    return this.picture;
  }
}

/**
 * The cursor glides from one note to the next, but jumps to another line or back to a restart.
 * @param {CursorPoint[]} points At least one.
 * @param {number} seconds
 * @returns {{line: number, x: number}}
 */
function placeAt(points, seconds) {
  const next = points.findIndex((point) => point[0] > seconds);
  const [from, line, x] = points[next < 0 ? points.length - 1 : Math.max(0, next - 1)];
  if (next <= 0 || points[next][1] !== line || points[next][2] < x) {
    return { line, x };
  }
  return { line, x: x + ((points[next][2] - x) * (seconds - from)) / (points[next][0] - from) };
}

/** @param {Clip} clip */
function moveCursor(clip) {
  const { line, x } = placeAt(clip.points, clip.audio.currentTime);
  const picture = clip.stage ? clip.stage.show(line) : lines[line];
  if (cursor.parentNode !== picture) {
    picture.append(cursor);
    cursor.setAttribute("height", String(picture.viewBox.baseVal.height));
    (clip.stage?.element ?? picture).scrollIntoView({ block: clip.stage ? "nearest" : "center", behavior: "smooth" });
  }
  cursor.setAttribute("x", String(x - cursorWidth / 2));
}

function follow() {
  if (!playing) {
    return;
  }
  const { audio, button, points } = playing;
  button.style.setProperty("--heard", `${(100 * audio.currentTime) / audio.duration || 0}%`);
  if (points.length > 0) {
    moveCursor(playing);
  }
  frameRequest = requestAnimationFrame(follow);
}

function stopPlaying() {
  if (!playing) {
    return;
  }
  const { audio, button, stage } = playing;
  playing = null;
  cancelAnimationFrame(frameRequest);
  audio.pause();
  audio.currentTime = 0;
  button.setAttribute("aria-pressed", "false");
  cursor.remove();
  stage?.show(stage.ownLine);
  stopButton.disabled = true;
}

/** @param {HTMLAudioElement} audio */
function applySpeed(audio) {
  // Browsers keep the pitch. The teacher's voice is never slowed.
  audio.defaultPlaybackRate = audio.playbackRate = audio.closest("#spoken") ? 1 : speed;
}

/** @param {Clip} clip */
function play(clip) {
  stopPlaying();
  playing = clip;
  failure.hidden = true;
  stopButton.disabled = false;
  clip.button.setAttribute("aria-pressed", "true");
  applySpeed(clip.audio);
  clip.audio.play().catch((/** @type {DOMException} */ error) => {
    // A clip that is stopped before it has begun is no failure.
    if (error.name !== "AbortError" && playing === clip) {
      stopPlaying();
      failure.hidden = false;
    }
  });
  follow();
}

/**
 * @param {Element} element
 * @param {Stage | null} stage
 */
function setUpClip(element, stage) {
  const button = /** @type {HTMLButtonElement} */ (element.querySelector("button"));
  const audio = /** @type {HTMLAudioElement} */ (element.querySelector("audio"));
  /** @type {Clip} */
  const clip = { button, audio, stage, points: JSON.parse(audio.dataset.cursor ?? "[]") };
  button.disabled = false;
  button.setAttribute("aria-pressed", "false");
  button.addEventListener("click", () => (playing === clip ? stopPlaying() : play(clip)));
  // It pauses at its end, and also when the phone rings.
  audio.addEventListener("pause", () => {
    if (playing === clip && audio.paused) {
      stopPlaying();
    }
  });
}

function setUpSpeeds() {
  const buttons = /** @type {NodeListOf<HTMLButtonElement>} */ (document.querySelectorAll("[data-speed]"));
  for (const button of buttons) {
    button.addEventListener("click", () => {
      speed = Number(button.dataset.speed);
      buttons.forEach((each) => each.setAttribute("aria-pressed", String(each === button)));
      if (playing) {
        applySpeed(playing.audio);
      }
    });
  }
}

cursor.setAttribute("class", "cursor");
cursor.setAttribute("width", String(cursorWidth));
for (const row of document.querySelectorAll(".clips")) {
  const element = /** @type {HTMLElement | null | undefined} */ (row.closest("article")?.querySelector(".stage"));
  const stage = element ? new Stage(element) : null;
  row.querySelectorAll(".clip").forEach((clip) => setUpClip(clip, stage));
}
setUpSpeeds();
stopButton.addEventListener("click", stopPlaying);
document.body.classList.add("scripted");
/** @type {HTMLElement} */ (document.getElementById("controls")).hidden = !document.querySelector("audio");
