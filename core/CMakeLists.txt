# The models cannot see Qt: numbers in, numbers out.
add_library(agogic_models STATIC
    align/notes/note_alignment.cpp
    align/notes/note_labels.cpp
    align/notes/note_matching.cpp
    align/notes/passages.cpp
    align/notes/played_timeline.cpp
    align/notes/score_follower.cpp
    align/notes/score_graph.cpp
    compare/peak_matching.cpp
    music/bar_grid.cpp
    music/message_order.cpp
    music/route.cpp
    music/route_layout.cpp
    music/score_map.cpp
    music/timeline.cpp
    music/timing_pins.cpp
    music/unfolding.cpp
    phrasing/arc_model.cpp
    phrasing/lattice.cpp
    phrasing/peaks.cpp
    phrasing/segmentation.cpp
    support/parallel.cpp
    support/rising_chain.cpp
    support/statistics.cpp
    tempo/parameter_fit.cpp
    tempo/path_search.cpp
    tempo/tempo_filter.cpp
    tempo/tempo_fit.cpp
    tempo/tempo_priors.cpp
)
add_subdirectory(align/beats)
target_link_libraries(agogic_models PRIVATE Eigen3::Eigen PUBLIC Threads::Threads)

add_subdirectory(hearing)

# The rest of the engine sees Qt Core, but no widgets and no devices.
add_library(agogic_core STATIC
    align/bar_lengths.cpp
    align/estimated_timeline.cpp
    align/midi_grid.cpp
    align/pairing.cpp
    align/route_choice.cpp
    align/table_layout.cpp
    align/table_timeline.cpp
    align/transcription.cpp
    analysis/alignment_report.cpp
    analysis/analysis.cpp
    analysis/beat_editing.cpp
    analysis/collection.cpp
    analysis/companions.cpp
    analysis/draft.cpp
    analysis/findings.cpp
    analysis/onset_grouping.cpp
    analysis/phrase_analysis.cpp
    analysis/phrase_comparison.cpp
    analysis/phrase_series.cpp
    analysis/placement.cpp
    analysis/recording.cpp
    analysis/reports.cpp
    analysis/same_piece.cpp
    analysis/source.cpp
    analysis/tempo_analysis.cpp
    analysis/versions.cpp
    analysis/wording.cpp
    io/cell_values.cpp
    io/column_headings.cpp
    io/file_access.cpp
    io/growing_midi_file.cpp
    io/input_file.cpp
    io/layer_reader.cpp
    io/match_reader.cpp
    io/match_terms.cpp
    io/match_writer.cpp
    io/midi_reader.cpp
    io/midi_writer.cpp
    io/musicxml_markings.cpp
    io/musicxml_reader.cpp
    io/musicxml_signs.cpp
    io/result_table.cpp
    io/row_places.cpp
    io/table_body.cpp
    io/table_columns.cpp
    io/table_reader.cpp
    io/text_decoding.cpp
    io/text_rows.cpp
    io/wave_writer.cpp
    io/zip_archive.cpp
    project/project.cpp
    project/source_json.cpp
    render/clicks.cpp
    render/piano.cpp
    render/smoothing.cpp
    render/sound_file.cpp
)
target_link_libraries(agogic_core
    PUBLIC agogic_models Qt6::Core
    PRIVATE PkgConfig::FluidSynth PkgConfig::SndFile PkgConfig::PugiXml PkgConfig::Zip
)
target_precompile_headers(agogic_core PRIVATE ${AGOGIC_CORE_HEADERS})
