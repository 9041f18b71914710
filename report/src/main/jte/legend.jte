@import io.ifcegress.report.internal.words.Words
@param Words words
<svg class="definitions" aria-hidden="true">
  <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
    <path d="M0 0H7V7H0Z" fill="#fdecea"></path>
    <path d="M1 0V7" stroke="#e9a29a" stroke-width="2"></path>
  </pattern>
</svg>
<ul class="legend">
  @for(String area : java.util.List.of("room", "circulation", "stair", "derived", "unreachable", "ignored"))
    <li><svg viewBox="0 0 30 20"><path class="${area}" d="M2 3H28V17H2Z"></path></svg>${words.get("legend." + area)}</li>
  @endfor
  <li><svg viewBox="0 0 30 20"><path class="route" stroke-width="3" d="M2 10H20"></path><path class="route-head" d="M29 10L19 5V15Z"></path></svg>${words.get("legend.route")}</li>
  <li><svg viewBox="0 0 30 20"><path class="door inner" d="M6 10H24"></path></svg>${words.get("legend.door")}</li>
  <li><svg viewBox="0 0 30 20"><path class="door closed" d="M6 10H24"></path></svg>${words.get("note.closed")}</li>
  <li><svg viewBox="0 0 30 20"><path class="door exit" d="M6 2V18"></path><path class="exit-head" d="M26 10L12 3V17Z"></path></svg>${words.get("legend.exit")}</li>
  <li><svg viewBox="0 0 30 20"><path class="door narrow" d="M10 10H20"></path><circle class="ring" cx="15" cy="10" r="9"></circle></svg>${words.get("legend.narrow")}</li>
</ul>
