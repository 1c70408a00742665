add_library(agogic_widgets STATIC
    charts/beat_lines.cpp
    charts/boundary_chart.cpp
    charts/canvas.cpp
    charts/dynamics_chart.cpp
    charts/lattice_overlay.cpp
    charts/marking_strip.cpp
    charts/markings_chart.cpp
    charts/matching_chart.cpp
    charts/note_marks.cpp
    charts/notes_chart.cpp
    charts/phrase_chart.cpp
    charts/prediction_chart.cpp
    charts/shading.cpp
    charts/tempo_chart.cpp
    charts/tempo_overlays.cpp
    charts/time_ticks.cpp
    charts/voices_chart.cpp
    charts/waveform.cpp
    compare/across_boards.cpp
    compare/beat_lengths_board.cpp
    compare/board.cpp
    compare/board_parts.cpp
    compare/board_view.cpp
    compare/compare_state.cpp
    compare/component_boards.cpp
    compare/curves_board.cpp
    compare/heat_board.cpp
    compare/map_board.cpp
    compare/parameter_table.cpp
    compare/plane.cpp
    compare/rows_board.cpp
    compare/sheets.cpp
    compare/variation_board.cpp
    compare/worm_board.cpp
    figure.cpp
    lane.cpp
    lane_header.cpp
    lane_stack.cpp
    overview.cpp
    page_file.cpp
    plot.cpp
    point_dragger.cpp
    report/bar_lines.cpp
    report/lesson_report.cpp
    report/review_items.cpp
    scene.cpp
    theme.cpp
    view_state.cpp
)
target_precompile_headers(agogic_widgets PRIVATE ${AGOGIC_WIDGET_HEADERS})
set_target_properties(agogic_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(agogic_widgets
    PUBLIC agogic_core Qt6::Widgets
    PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Svg
)
